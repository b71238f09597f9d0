// libnrcosim with null pointers, short buffers and bad settings. It must be built with AddressSanitizer.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "nrcosim.h"
#include "rx_small.h"

int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void *, size_t), void (*)(const volatile void *));
static int allocations;
static void on_malloc(const volatile void *block, size_t size) { allocations++; }
static void on_free(const volatile void *block) {}

#define HOLDS(test) if (!(test)) fprintf(stderr, "line %d; %s\n", __LINE__, nrcosim_last_error()), exit(1)
#define OK(call) HOLDS((call) == NRCOSIM_OK)
#define FAILS(call, status, text) HOLDS((call) == status && strstr(nrcosim_last_error(), text))
#define BAD(call, text) FAILS(call, NRCOSIM_BAD_INPUT, text)

// On the heap, so that a word too many is caught.
static uint32_t *two, *three;

static void model(void) {
    NrcosimModel *model;
    uint32_t wide[4] = {0, 0, 0, 1}, tuser;
    uint8_t tlast;
    BAD(nrcosim_model_new(NULL, &model), "core is null");
    BAD(nrcosim_model_new("dmrs_x1", NULL), "null");
    BAD(nrcosim_model_new("\xff", &model), "UTF-8");
    BAD(nrcosim_model_new("dmrs_x1 --lanes 3", &model), "lanes: 3");
    HOLDS(!model);
    OK(nrcosim_model_new("dmrs_x1", &model));
    BAD(nrcosim_model_push(NULL, "s_axis", wide, 1, NULL, 0, 1), "model is null");
    BAD(nrcosim_model_push(model, NULL, wide, 1, NULL, 0, 1), "stream is null");
    BAD(nrcosim_model_push(model, "s_axis", NULL, 1, NULL, 0, 1), "tdata is null");
    BAD(nrcosim_model_push(model, "s_axis", wide, 4, NULL, 0, 1), "97 bits");
    BAD(nrcosim_model_pop(model, "s_axis", three, 3, &tuser, 1, &tlast), "not one of m_axis");
    HOLDS(nrcosim_model_pop(model, "m_axis", three, 3, &tuser, 1, &tlast) == NRCOSIM_EMPTY);
    // A word of zeros has no PRB, so the answer is one beat with bad_config.
    OK(nrcosim_model_push(model, "s_axis_config", NULL, 0, NULL, 0, 0));
    OK(nrcosim_model_push(model, "s_axis", wide, 3, NULL, 0, 7));
    FAILS(nrcosim_model_pop(model, "m_axis", two, 2, &tuser, 1, &tlast), NRCOSIM_SHORT_BUFFER, "needs 3");
    BAD(nrcosim_model_pop(model, "m_axis", three, 3, NULL, 1, &tlast), "tuser is null");
    BAD(nrcosim_model_pop(model, "m_axis", three, 3, &tuser, 1, NULL), "tlast is null");
    OK(nrcosim_model_pop(model, "m_axis", three, 3, &tuser, 1, &tlast));
    HOLDS(tuser == 1 << 16 && tlast == 1);
    nrcosim_model_free(model);
    nrcosim_model_free(NULL);
}

static void harq(void) {
    const char *config = "{\"pdsch-HARQ-ACK-Codebook\": \"semiStatic\", \"dl_data_to_ul_ack\": [1, 2], \"cells\":"
                         "[{\"max_nrof_code_words\": 2, \"max_code_block_groups\": 4}, {}]}";
    NrcosimHarq *host;
    uint32_t count, words[NRCOSIM_EVENT_WORDS];
    BAD(nrcosim_harq_new("harq", NULL, &host), "config is null");
    BAD(nrcosim_harq_new("harq", "{", &host), "not valid JSON");
    BAD(nrcosim_harq_new("harq", "{\"cells\": []}", &host), "pdsch_harq_ack_codebook");
    BAD(nrcosim_harq_new("rx_x1", config, &host), "no HARQ core");
    BAD(nrcosim_harq_new("harq --cells 1", config, &host), "cells: the configuration needs 2");
    OK(nrcosim_harq_new("harq", config, &host));
    FAILS(nrcosim_harq_pop(host, NULL, 0, &count), NRCOSIM_SHORT_BUFFER, "room for 0");
    FAILS(nrcosim_harq_pop(host, two, 2, &count), NRCOSIM_SHORT_BUFFER, "room for 2");
    BAD(nrcosim_harq_pop(host, two, 2, NULL), "count is null");
    uint32_t *tables = malloc(4 * count);
    OK(nrcosim_harq_pop(host, tables, count, &count));
    free(tables);
    BAD(nrcosim_harq_push(host, NULL), "event is null");
    BAD(nrcosim_harq_flush(NULL), "harq is null");
    BAD(nrcosim_harq_push(host, &(NrcosimEvent){0}), "kind: 0");
    BAD(nrcosim_harq_push(host, &(NrcosimEvent){.kind = NRCOSIM_DCI, .pdschs = 9}), "pdschs: 9");
    BAD(nrcosim_harq_push(host, &(NrcosimEvent){.kind = NRCOSIM_SPS, .cell = 2}), "cell: 2");

    int before = allocations, packets = 0;
    for (uint64_t slot = 0; slot < 2000; slot++) {
        const NrcosimEvent events[] = {
            {slot, NRCOSIM_DCI, .cell = 1, .sps_release = 1},
            {slot, NRCOSIM_DCI, .pdschs = 1, .pdsch = {{2, {{NRCOSIM_PENDING}, {0, 1, 4, 5}}}}},
            {slot, NRCOSIM_SPS, .cell = 1, .k1 = 2},
            {slot, NRCOSIM_RESULT, .pdsch = {{2, {{1, 0, 2, 3}, {0, 0, 4, 5}}}}},
            {slot, NRCOSIM_QUERY, .ahead = 1},
            {slot, NRCOSIM_REPORT, .pusch = 1, .ul_dais = 1, .ul_dai = {1}},
        };
        for (int i = 0; i < 6; i++) OK(nrcosim_harq_push(host, &events[i]));
        OK(nrcosim_harq_flush(host));
        while (nrcosim_harq_pop(host, words, NRCOSIM_EVENT_WORDS, &count) == NRCOSIM_OK) packets++;
    }
    HOLDS(before > 0 && allocations == before && packets == 12000);

    // Arbitrary bytes are refused or taken, and nothing else.
    for (int round = 0; round < 20000; round++) {
        NrcosimEvent event = {0};
        for (int i = 0; i < 4; i++) ((uint8_t *)&event)[rand() % sizeof event] = rand() >> rand() % 31;
        event.slot = 2000 + round;
        event.kind = 1 + round % 5;
        HOLDS(nrcosim_harq_push(host, &event) != NRCOSIM_INTERNAL_ERROR);
    }
    nrcosim_harq_free(host);
}

static void rx(const char *grant) {
    uint32_t count, words[RX_SMALL_S_AXIS_CONFIG_TDATA_WORDS];
    const uint32_t room = sizeof words / 4;
    BAD(nrcosim_rx_settings("rx_x1", NULL, 0, 2, words, room, &count), "grant is null");
    BAD(nrcosim_rx_settings("harq", grant, 0, 2, words, room, &count), "harq");
    BAD(nrcosim_rx_settings("rx_x1", grant, 9, 2, words, room, &count), "transmission 9");
    BAD(nrcosim_rx_settings("rx_x1", grant, 0, 3, words, room, &count), "antennas");
    BAD(nrcosim_rx_settings("rx_small", grant, 0, 2, words, room, &count), "max_prb");
    FAILS(nrcosim_rx_settings("rx_x1", grant, 0, 2, two, 2, &count), NRCOSIM_SHORT_BUFFER, "room for 2");
    OK(nrcosim_rx_settings("rx_x1", grant, 0, 2, words, room, &count));
    // The first entry of the example's row, with MCS 20.
    HOLDS(count == room && NRCOSIM_GET(words, RX_SMALL_S_AXIS_CONFIG_SETTINGS_START_SYMBOL, 0) == 2);
    HOLDS(NRCOSIM_GET(words, RX_SMALL_S_AXIS_CONFIG_SETTINGS_MODULATION, 0) == RX_SMALL_MODULATION_64QAM);
}

int main(int count, char **arguments) {
    __sanitizer_install_malloc_and_free_hooks(on_malloc, on_free);
    two = malloc(8);
    three = malloc(12);
    model();
    harq();
    rx(arguments[1]);
    puts("PASS");
}
