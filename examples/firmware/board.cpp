// Stands in for the board: the two streams of the Verilated HARQ core.
#include <cstdlib>
#include <queue>

#include "Vharq.h"

static Vharq* core;
static std::queue<std::pair<uint32_t, uint32_t>> received;

// Runs one clock, and gives whether the core took a word.
static bool tick() {
    static int clocks = 0;
    if (++clocks > 100000) std::abort();
    core->aclk = 0;
    core->eval();
    const bool taken = core->s_axis_tready;
    if (core->aresetn && core->m_axis_tvalid) received.push({core->m_axis_tdata, core->m_axis_tuser});
    core->aclk = 1;
    core->eval();
    return taken;
}

extern "C" void stream_send(uint32_t tdata, int tlast) {
    if (!core) {
        core = new Vharq;
        core->m_axis_tready = 1;
        tick();
        core->aresetn = 1;
    }
    core->s_axis_tdata = tdata;
    core->s_axis_tlast = tlast;
    core->s_axis_tvalid = 1;
    while (!tick()) {}
    core->s_axis_tvalid = 0;
}

extern "C" void stream_receive(uint32_t* tdata, uint32_t* tuser) {
    while (received.empty()) tick();
    std::tie(*tdata, *tuser) = received.front();
    received.pop();
}
