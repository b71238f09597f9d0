// Firmware for the HARQ core: Type-1, with results that come after their DCIs. ../Makefile runs it on the Verilated core.
#include <stdio.h>
#include <stdlib.h>

#include "harq.h"  // the word layouts, from `nrcosim export harq`
#include "nrcosim.h"

// On a board these are the registers of an AXI4-Stream FIFO. Here board.cpp has them.
void stream_send(uint32_t tdata, int tlast);
void stream_receive(uint32_t *tdata, uint32_t *tuser);

static const char CONFIG[] = "{\"pdsch_harq_ack_codebook\": \"semi_static\", \"dl_data_to_ul_ack\": [4, 3, 2, 1],"
                             " \"cells\": [{\"nrof_harq_processes\": 16}]}";

static NrcosimHarq *host;

static int check(int status) {
    if (status > NRCOSIM_EMPTY) fprintf(stderr, "%s\n", nrcosim_last_error()), exit(1);
    return status;
}

// Sends `event`, after whatever the host still has: at first the tables.
static void send(NrcosimEvent event) {
    static uint32_t words[4096];
    uint32_t count;
    check(nrcosim_harq_push(host, &event));
    check(nrcosim_harq_flush(host));
    while (check(nrcosim_harq_pop(host, words, 4096, &count)) == NRCOSIM_OK)
        for (uint32_t i = 0; i < count; i++) stream_send(words[i], i + 1 == count);
}

static void result(uint64_t slot, uint8_t process, uint8_t ack) {
    send((NrcosimEvent){.kind = NRCOSIM_RESULT, .slot = slot, .harq_process = process, .pdsch = {{1, {{ack}}}}});
}

int main(void) {
    check(nrcosim_harq_new("harq", CONFIG, &host));

    // A PDSCH in each of the slots 0 to 3, all due in slot 4.
    for (uint8_t slot = 0; slot < 4; slot++)
        send((NrcosimEvent){.kind = NRCOSIM_DCI, .slot = slot, .harq_feedback_timing = slot, .harq_process = slot,
                            .pdschs = 1, .pdsch = {{.tbs = 1, .tb = {{.ack = NRCOSIM_PENDING}}}}});
    // Results come in any order. That of process 3 comes too late, so its bit is NACK.
    result(3, 2, 1);
    result(3, 0, 1);
    result(4, 1, 0);
    send((NrcosimEvent){.kind = NRCOSIM_REPORT, .slot = 4});
    result(5, 3, 1);

    uint32_t bits, status;
    stream_receive(&bits, &status);
    printf("slot 4: ");
    for (int i = 0; i < NRCOSIM_GET(&status, HARQ_M_AXIS_STATUS_LENGTH, 0); i++) printf("%u", bits >> i & 1);
    printf("\n");
    nrcosim_harq_free(host);
}
