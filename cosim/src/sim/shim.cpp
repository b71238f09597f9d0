// The C interface to one Verilated core. ports.h lists its ports as INPUTS(X) and OUTPUTS(X).
#include <cstring>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>

#include "Vdut.h"
#include "ports.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_fst_c.h"
#endif
#if VM_COVERAGE
#include "verilated_cov.h"
#endif

#define EXPORT extern "C" __attribute__((visibility("default")))

// A design that stops or does not settle must fail its run, not end the process.
void vl_finish(const char*, int, const char*) { throw std::runtime_error("$finish"); }
void vl_stop(const char*, int, const char*) { throw std::runtime_error("$stop"); }
void vl_fatal(const char*, int, const char*, const char* message) { throw std::runtime_error(message); }

struct Sim {
    VerilatedContext context;
    std::unique_ptr<Vdut> dut;
#if VM_TRACE
    VerilatedFstC waves;
#endif
    std::string error;
};

// Sets the clock and settles. False once the design has stopped.
EXPORT bool sim_clock(Sim* sim, bool level) {
    if (!sim->error.empty()) return false;
    try {
        sim->dut->aclk = level;
        sim->dut->eval();
#if VM_TRACE
        if (sim->waves.isOpen()) sim->waves.dump(sim->context.time());
        sim->context.timeInc(1000);
#endif
        return true;
    } catch (const std::exception& stopped) {
        sim->error = stopped.what();
        return false;
    }
}

EXPORT Sim* sim_new(int seed, const char* waves) {
    // Verilator reseeds every thread when one sets a seed, so the random state is drawn under a lock.
    static std::mutex seeding;
    const std::lock_guard<std::mutex> lock{seeding};
    Sim* sim = new Sim;
    sim->context.threads(1);
    sim->context.randReset(2);
    sim->context.randSeed(seed);
    sim->context.traceEverOn(VM_TRACE);
    sim->dut.reset(new Vdut{&sim->context, ""});
#define CLEAR(port) std::memset(&sim->dut->port, 0, sizeof sim->dut->port);
    INPUTS(CLEAR)
#if VM_TRACE
    if (waves) {
        sim->dut->trace(&sim->waves, 99);
        sim->waves.open(waves);
    }
#endif
    sim_clock(sim, false);
    return sim;
}

EXPORT const char* sim_error(Sim* sim) { return sim->error.c_str(); }

EXPORT void* sim_port(Sim* sim, const char* name, size_t* bytes) {
#define FIND(port) \
    if (!std::strcmp(name, #port)) return *bytes = sizeof sim->dut->port, &sim->dut->port;
    INPUTS(FIND)
    OUTPUTS(FIND)
    return nullptr;
}

// The yardstick for the testbench's speed: each row holds the inputs of one clock, and nothing is checked.
EXPORT void sim_replay(Sim* sim, const unsigned char* row, size_t clocks) {
    Vdut* const dut = sim->dut.get();
    while (clocks--) {
#define LOAD(port) std::memcpy(&dut->port, row, sizeof dut->port), row += sizeof dut->port;
        INPUTS(LOAD)
        dut->aclk = 0;
        dut->eval();
        dut->aclk = 1;
        dut->eval();
    }
}

EXPORT void sim_write_coverage(Sim* sim, const char* path) {
#if VM_COVERAGE
    sim->context.coveragep()->write(path);
#endif
}

EXPORT void sim_free(Sim* sim) {
    Verilated::threadContextp(&sim->context);
#if VM_TRACE
    sim->waves.close();
#endif
    delete sim;
}
