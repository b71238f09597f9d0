// harq: Packs HARQ-ACK codebooks of Type-1, Type-2, enhanced Type-2 and Type-3 (TS 38.213 9.1).
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Generated with rust-hdl by: nrcosim verilog harq
//
// Parameters
//   cells = 16: The most serving cells, 1 to 16
//   processes = 32: The most HARQ processes of a cell: 2, 4, 8, 16 or 32
//   records = 512: The most DCIs and SPS PDSCHs held at once: a power of two, 16 to 4096
//   tdra_rows = 64: The most TDRA rows of a cell: a power of two, 2 to 64
//   occasion_words = 24576: Depth of the Type-1 occasion table, 16 to 65536
//   tdd_period = 80: The longest TDD period under Type-1, 1 to 2047 slots
//
// aclk is the only clock. aresetn is synchronous and active low; one clock of it is enough.
// Bits that are not listed are reserved: ignored on inputs, zero on outputs.
//
// s_axis (input): Packets of tables and events, a word a beat; tlast ends a packet
//   tdata[31:0] word: A word of a packet. On the input it has one of the layouts that follow.
//     +[31:0]    bits: Its bits.
//   tdata[31:0] head: The first word of every input packet.
//     +[23:0]    slot: The slot, modulo 2^24. Ignored in a table packet and in a result.
//     +[31:24]   kind: 1 tables, 2 DCI, 3 SPS PDSCH, 4 report, 5 tick, 6 result, 7 query. 10, 11 and 12 are 2, 3 and
//                4 with their extended fields, which are otherwise ignored.
//   tdata[31:0] schedule: The second word of a DCI or SPS packet.
//     +[3:0]     cell: The scheduled cell.
//     +[9:4]     row: The TDRA row.
//     +[16:10]   timing: DCI: the feedback timing field. SPS: K1 in slots.
//     +[19:17]   pri: PUCCH resource indicator.
//     +[24:20]   process: The HARQ process of the first PDSCH that is received.
//     +[27:25]   index: DCI: the entry of the enhanced Type-3 list. SPS: the configuration index.
//     +[28:28]   fallback: The DCI has format 1_0.
//     +[29:29]   release: The DCI is an SPS release.
//     +[30:30]   has_pdsch: A pdsch word follows for each entry of the row.
//     +[31:31]   ends_occasion: The DCI is the last of its monitoring occasion. 1 for SPS.
//   tdata[31:0] feedback: The third word of a DCI or SPS packet: raw DCI fields, each 0 if it is not on the air.
//     +[4:0]     counter_dai: Counter DAI.
//     +[9:5]     total_dai: Total DAI.
//     +[10:10]   group: PDSCH group index.
//     +[11:11]   nfi: New feedback indicator of the DCI's own group.
//     +[12:12]   both_groups: Number of requested PDSCH groups: 1 asks for both.
//     +[13:13]   other_nfi: New feedback indicator of the other group.
//     +[15:14]   other_total_dai: Total DAI of the other group.
//     +[16:16]   one_shot: One-shot HARQ-ACK request.
//     +[17:17]   names_sps: Extended: the release names its SPS configuration.
//     +[20:18]   sps_index: Extended: that configuration.
//     +[31:21]   tag: Extended: any value, which a forecast gives back.
//   tdata[31:0] pdsch: The TBs of one entry of a row, with their results as far as they are known.
//     +[1:0]     tbs: TBs received: 1 or 2, or 0 if the entry touches an uplink symbol.
//     +[3:2]     ack: Bit t: the CRC of TB t passed.
//     +[5:4]     ndi: Bit t: the NDI of TB t.
//     +[13:6]    cbg_0: Bit g: CBG g of the first TB passed, now or earlier.
//     +[17:14]   cbg_1: The same for the second TB.
//     +[21:18]   cbgs_0: CBGs in the first TB; 0 without CBGs.
//     +[24:22]   cbgs_1: CBGs in the second TB.
//     +[25:25]   pending: Extended: a result packet is to follow. Until then the fields above hold: 0 for all that is
//                not known, and the cell's most CBGs in each TB that has any.
//   tdata[31:0] result: The second word of a result packet, for the latest PDSCH of a process.
//     +[1:0]     tbs: The TBs of that PDSCH: 1 or 2.
//     +[3:2]     ack: Bit t: the CRC of TB t passed.
//     +[11:4]    cbg_0: Bit g: CBG g of the first TB passed, now or earlier.
//     +[15:12]   cbg_1: The same for the second TB.
//     +[19:16]   cbgs_0: CBGs in the first TB. The CBG fields are ignored for a PDSCH without CBGs.
//     +[22:20]   cbgs_1: CBGs in the second TB.
//     +[26:23]   cell: The cell.
//     +[31:27]   process: The HARQ process.
//   tdata[31:0] trigger: The second word of a report or query packet.
//     +[0:0]     pusch: The report goes on PUSCH.
//     +[1:1]     has_ul_dai: The uplink grant has a DAI.
//     +[6:2]     ul_dai_0: Its raw field for the first sub-codebook.
//     +[11:7]    ul_dai_1: Its raw field for the second sub-codebook.
//     +[19:12]   ahead: Extended, and in a query: the report lies so many slots after the packet's.
//   tdata[31:0] section: Announces a run of words for consecutive addresses of one table.
//     +[16:0]    address: The first address.
//     +[27:17]   last_word: The number of words, less 1.
//     +[31:28]   table: 0 end, 1 settings, 2 widths, 3 K1, 4 cell, 5 row, 6 entry, 7 Type-3 options, 8 Type-3
//                processes, 9 Type-1 cell, 10 distance, 11 occasions.
//   tdata[31:0] settings: What holds for all cells.
//     +[3:0]     last_cell: The highest cell index.
//     +[4:4]     type1: The codebook is semi-static.
//     +[5:5]     enhanced: The codebook is enhanced dynamic.
//     +[6:6]     bundle_pucch: Spatial bundling on PUCCH.
//     +[7:7]     bundle_pusch: Spatial bundling on PUSCH.
//     +[8:8]     other_group_fields: DCI 1_1 has the other group's NFI and total DAI.
//     +[9:9]     ul_dai_per_group: The UL DAI has two bits for each group.
//     +[14:10]   dai_mask: The modulus of the DAI, less 1.
//     +[15:15]   pri_match: Proposal: a non-numeric K1 needs an equal PRI.
//     +[16:16]   other_nfi_update: Ignored: the other group's NFI always acts on that group.
//     +[17:17]   interleave: Proposal: the DAI counts PDSCHs, and each has two adjacent bits without spatial bundling.
//   tdata[31:0] widths: The bits of a Type-2 position, 1 to 16; 0 for a sub-codebook that does not exist.
//     +[4:0]     first: First sub-codebook.
//     +[9:5]     first_bundled: First sub-codebook, with spatial bundling.
//     +[14:10]   second: Second sub-codebook.
//     +[19:15]   second_bundled: Second sub-codebook, with spatial bundling.
//   tdata[31:0] k1: What a feedback timing field means.
//     +[6:0]     slots: K1 in slots.
//     +[7:7]     numeric: 0 for the non-numeric K1.
//   tdata[31:0] cell: One serving cell.
//     +[4:0]     last_process: The highest HARQ process number.
//     +[10:5]    last_row: The highest TDRA row.
//     +[11:11]   two_code_words: A PDSCH can have two TBs.
//     +[15:12]   cbgs: The most CBGs in a TB; 0 without CBGs.
//   tdata[31:0] row: One TDRA row.
//     +[2:0]     last_entry: The number of entries, less 1.
//     +[10:3]    last_k0: K0 of the last entry.
//     +[11:11]   second: Its DCIs go to the second Type-2 sub-codebook as multi-PDSCH DCIs.
//     +[15:12]   bundles: Its bundles: the bits that each TB has in a Type-2 position.
//     +[19:16]   positions: The Type-2 positions that its DCIs take; 1 unless the DAI counts PDSCHs.
//   tdata[31:0] entry: One entry of a TDRA row.
//     +[7:0]     k0: Slots after the PDCCH.
//     +[10:8]    bundle: The bundle that its result is ANDed into. Under Type-1, the entry whose occasion takes its
//                result.
//     +[18:11]   before_last: Slots before the row's last entry.
//     +[22:19]   start: Its first symbol.
//   tdata[31:0] type3_options: What the Type-3 reports hold. Bit i serves list index i; without a list, bit 0 serves.
//     +[7:0]     ndi: NDIs.
//     +[15:8]    cbg: CBG bits.
//   tdata[31:0] type1_cell: One serving cell under Type-1.
//     +[16:0]    column: The column of the occasion table whose BEFORE counts all the cell's occasions.
//     +[27:17]   period: Its TDD period in slots.
//     +[31:28]   width: The bits of an occasion without spatial bundling.
//   tdata[31:0] distance: The slot at some distance before a Type-1 report.
//     +[16:0]    column: The address of its column in the occasion table.
//   tdata[31:0] occasions: The Type-1 occasions of one cell in one slot.
//     +[10:0]    before: The cell's occasions in earlier slots, at most 2047.
//     +[24:11]   ends: Bit m: an occasion takes the PDSCHs that start by symbol m and fit no earlier one.
//
// m_axis (output): Reports, 32 bits a beat with o_0 in bit 0; tlast ends a report
//   tdata[31:0] word: A word of a packet. On the input it has one of the layouts that follow.
//     +[31:0]    bits: Its bits.
//   tdata[31:0] forecast: The answer to a query.
//     +[10:0]    size: The number of bits that the report would have.
//     +[11:11]   due: A DCI or an SPS PDSCH is due in its slot.
//     +[12:12]   has_dci: A DCI that is due has its HARQ-ACK in the report. Without one the next two fields are 0.
//     +[15:13]   pri: The PUCCH resource indicator of the last such DCI (TS 38.213 9.2.3).
//     +[26:16]   tag: Its tag.
//     +[30:27]   n_harq_ack: n_HARQ-ACK for power control (7.2.1) if SIZE is at most 11, and else 0.
//   tuser[23:0] status: What an output packet is; the same on all its beats. With any flag set it is one beat of
//                zeros.
//     +[10:0]    length: The number of bits, 0 to 1706.
//     +[11:11]   type3: The report is a Type-3 codebook.
//     +[12:12]   forecast: The packet answers a query: its 32 bits are a forecast word.
//     +[13:13]   stray_result: Since the last packet without flags, a result has come that no pending PDSCH could
//                take. This one is good.
//     +[16:16]   no_tables: Flag, until the next good table packet: the core has no tables.
//     +[17:17]   bad_packet: Flag, until the next table packet: a packet had bad framing or a value out of range.
//     +[18:18]   store_full: Flag, until the next table packet: a DCI or SPS PDSCH found the record store full.
//     +[19:19]   too_long: Flag: this report would exceed 1706 bits.
//     +[20:20]   bad_occasion: Flag: in this Type-1 report a reception has no occasion, or shares one.
//     +[21:21]   bad_total_dai: Flag: the last monitoring occasion of this Type-2 report has different total DAIs.
//     +[22:22]   early_type3: Always 0: a PDSCH that lies after a Type-3 report is NACK there.

`default_nettype none

module harq (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [31:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [31:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire [23:0] m_axis_tuser,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast
);
    wire s_axis_core_tvalid, s_axis_core_tready;
    wire [31:0] s_axis_core_tdata;
    wire s_axis_core_tlast;
    harq_s_axis_skid s_axis_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(s_axis_tvalid),
        .in_ready(s_axis_tready),
        .in_data({s_axis_tlast, s_axis_tdata}),
        .out_valid(s_axis_core_tvalid),
        .out_ready(s_axis_core_tready),
        .out_data({s_axis_core_tlast, s_axis_core_tdata})
    );

    wire m_axis_core_tvalid, m_axis_core_tready;
    wire [31:0] m_axis_core_tdata;
    wire [23:0] m_axis_core_tuser;
    assign m_axis_core_tuser[15:14] = 2'd0;
    assign m_axis_core_tuser[23:23] = 1'd0;
    wire m_axis_core_tlast;
    harq_m_axis_skid m_axis_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(m_axis_core_tvalid),
        .in_ready(m_axis_core_tready),
        .in_data({m_axis_core_tlast, m_axis_core_tuser, m_axis_core_tdata}),
        .out_valid(m_axis_tvalid),
        .out_ready(m_axis_tready),
        .out_data({m_axis_tlast, m_axis_tuser, m_axis_tdata})
    );

    harq_logic core (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tvalid(s_axis_core_tvalid),
        .s_axis_tready(s_axis_core_tready),
        .s_axis_tlast(s_axis_core_tlast),
        .s_axis_word(s_axis_core_tdata[31:0]),
        .m_axis_tvalid(m_axis_core_tvalid),
        .m_axis_tready(m_axis_core_tready),
        .m_axis_tlast(m_axis_core_tlast),
        .m_axis_word(m_axis_core_tdata[31:0]),
        .m_axis_status_length(m_axis_core_tuser[10:0]),
        .m_axis_status_type3(m_axis_core_tuser[11:11]),
        .m_axis_status_forecast(m_axis_core_tuser[12:12]),
        .m_axis_status_stray_result(m_axis_core_tuser[13:13]),
        .m_axis_status_no_tables(m_axis_core_tuser[16:16]),
        .m_axis_status_bad_packet(m_axis_core_tuser[17:17]),
        .m_axis_status_store_full(m_axis_core_tuser[18:18]),
        .m_axis_status_too_long(m_axis_core_tuser[19:19]),
        .m_axis_status_bad_occasion(m_axis_core_tuser[20:20]),
        .m_axis_status_bad_total_dai(m_axis_core_tuser[21:21]),
        .m_axis_status_early_type3(m_axis_core_tuser[22:22])
    );
endmodule

module harq_s_axis_skid (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire [32:0] in_data,
    output reg out_valid,
    input wire out_ready,
    output reg [32:0] out_data
);
    reg head_valid, head_valid_next;
    reg [32:0] head, head_next;
    reg spare_free, spare_free_next;
    reg [32:0] spare, spare_next;

    always @(*) begin
        head_valid_next = head_valid;
        head_next = head;
        spare_free_next = spare_free;
        spare_next = spare;
        in_ready = spare_free;
        out_valid = head_valid;
        out_data = head;
        if (spare_free) begin
            spare_next = in_data;
        end
        if (out_ready || ~head_valid) begin
            spare_free_next = 1'b1;
            head_valid_next = in_valid || ~spare_free;
            if (spare_free) begin
                head_next = in_data;
            end
            else begin
                head_next = spare;
            end
        end
        else if (in_valid) begin
            spare_free_next = 1'b0;
        end
    end

    always @(posedge aclk) begin
        head_valid <= head_valid_next;
        head <= head_next;
        spare_free <= spare_free_next;
        spare <= spare_next;
        if (!aresetn) begin
            head_valid <= 1'h0;
            spare_free <= 1'h1;
        end
    end
endmodule

module harq_m_axis_skid (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire [56:0] in_data,
    output reg out_valid,
    input wire out_ready,
    output reg [56:0] out_data
);
    reg head_valid, head_valid_next;
    reg [56:0] head, head_next;
    reg spare_free, spare_free_next;
    reg [56:0] spare, spare_next;

    always @(*) begin
        head_valid_next = head_valid;
        head_next = head;
        spare_free_next = spare_free;
        spare_next = spare;
        in_ready = spare_free;
        out_valid = head_valid;
        out_data = head;
        if (spare_free) begin
            spare_next = in_data;
        end
        if (out_ready || ~head_valid) begin
            spare_free_next = 1'b1;
            head_valid_next = in_valid || ~spare_free;
            if (spare_free) begin
                head_next = in_data;
            end
            else begin
                head_next = spare;
            end
        end
        else if (in_valid) begin
            spare_free_next = 1'b0;
        end
    end

    always @(posedge aclk) begin
        head_valid <= head_valid_next;
        head <= head_next;
        spare_free <= spare_free_next;
        spare <= spare_next;
        if (!aresetn) begin
            head_valid <= 1'h0;
            spare_free <= 1'h1;
        end
    end
endmodule

module harq_parser_as_head (
    input wire [31:0] word,
    output reg [23:0] fields_slot,
    output reg [7:0] fields_kind
);
    always @(*) begin
        fields_slot = word[23:0];
        fields_kind = word[31:24];
    end
endmodule

module harq_parser_as_trigger (
    input wire [31:0] word,
    output reg fields_pusch,
    output reg fields_has_ul_dai,
    output reg [4:0] fields_ul_dai_0,
    output reg [4:0] fields_ul_dai_1,
    output reg [7:0] fields_ahead
);
    always @(*) begin
        fields_pusch = word[0];
        fields_has_ul_dai = word[1];
        fields_ul_dai_0 = word[6:2];
        fields_ul_dai_1 = word[11:7];
        fields_ahead = word[19:12];
    end
endmodule

module harq_parser (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    output reg ready,
    input wire last,
    input wire [31:0] word,
    output reg clear,
    output reg loader_start,
    output reg loader_valid,
    input wire loader_ready,
    input wire loader_expects_last,
    input wire loader_done,
    input wire loader_bad,
    output reg ingest_start,
    output reg ingest_valid,
    input wire ingest_ready,
    input wire ingest_expects_last,
    input wire ingest_done,
    input wire ingest_bad,
    output reg result_valid,
    output reg is_sps,
    output reg is_query,
    output reg is_extended,
    input wire no_room,
    output reg request_advance,
    output reg request_report,
    output reg request_answer,
    output reg [23:0] request_slot,
    output reg [7:0] request_ahead,
    output reg report_trigger_pusch,
    output reg report_trigger_has_ul_dai,
    output reg [4:0] report_trigger_ul_dai_0,
    output reg [4:0] report_trigger_ul_dai_1,
    output reg [7:0] report_trigger_ahead,
    input wire done,
    output reg halt_no_tables,
    output reg halt_bad_packet,
    output reg halt_store_full
);
    localparam signed [31:0] kind_tables = 32'sd1;
    localparam signed [31:0] kind_dci = 32'sd2;
    localparam signed [31:0] kind_sps = 32'sd3;
    localparam signed [31:0] kind_report = 32'sd4;
    localparam signed [31:0] kind_tick = 32'sd5;
    localparam signed [31:0] kind_result = 32'sd6;
    localparam signed [31:0] kind_query = 32'sd7;
    localparam signed [31:0] extended_at = 32'sd3;
    localparam [3:0] Parsing_Head = 4'd0;
    localparam [3:0] Parsing_Dispatch = 4'd1;
    localparam [3:0] Parsing_Tables = 4'd2;
    localparam [3:0] Parsing_Advance = 4'd3;
    localparam [3:0] Parsing_Event = 4'd4;
    localparam [3:0] Parsing_Result = 4'd5;
    localparam [3:0] Parsing_Merge = 4'd6;
    localparam [3:0] Parsing_Trigger = 4'd7;
    localparam [3:0] Parsing_Report = 4'd8;
    localparam [3:0] Parsing_Fail = 4'd9;
    localparam [3:0] Parsing_Skip = 4'd10;
    localparam [3:0] Parsing_Answer = 4'd11;

    reg [3:0] state, state_next;
    reg [23:0] head_slot, head_slot_next;
    reg [7:0] head_kind, head_kind_next;
    reg trigger_pusch, trigger_pusch_next;
    reg trigger_has_ul_dai, trigger_has_ul_dai_next;
    reg [4:0] trigger_ul_dai_0, trigger_ul_dai_0_next;
    reg [4:0] trigger_ul_dai_1, trigger_ul_dai_1_next;
    reg [7:0] trigger_ahead, trigger_ahead_next;
    reg ended, ended_next;
    reg owes_answer, owes_answer_next;
    reg flags_no_tables, flags_no_tables_next;
    reg flags_bad_packet, flags_bad_packet_next;
    reg flags_store_full, flags_store_full_next;
    reg take;
    reg [7:0] plain_kind;
    reg is_dci;
    reg is_result;
    reg has_trigger;
    reg is_tick;
    reg [31:0] as_head_word;
    wire [23:0] as_head_fields_slot;
    wire [7:0] as_head_fields_kind;
    reg [31:0] as_trigger_word;
    wire as_trigger_fields_pusch;
    wire as_trigger_fields_has_ul_dai;
    wire [4:0] as_trigger_fields_ul_dai_0;
    wire [4:0] as_trigger_fields_ul_dai_1;
    wire [7:0] as_trigger_fields_ahead;

    harq_parser_as_head as_head (
        .word(as_head_word),
        .fields_slot(as_head_fields_slot),
        .fields_kind(as_head_fields_kind)
    );

    harq_parser_as_trigger as_trigger (
        .word(as_trigger_word),
        .fields_pusch(as_trigger_fields_pusch),
        .fields_has_ul_dai(as_trigger_fields_has_ul_dai),
        .fields_ul_dai_0(as_trigger_fields_ul_dai_0),
        .fields_ul_dai_1(as_trigger_fields_ul_dai_1),
        .fields_ahead(as_trigger_fields_ahead)
    );

    always @(*) begin
        state_next = state;
        head_slot_next = head_slot;
        head_kind_next = head_kind;
        trigger_pusch_next = trigger_pusch;
        trigger_has_ul_dai_next = trigger_has_ul_dai;
        trigger_ul_dai_0_next = trigger_ul_dai_0;
        trigger_ul_dai_1_next = trigger_ul_dai_1;
        trigger_ahead_next = trigger_ahead;
        ended_next = ended;
        owes_answer_next = owes_answer;
        flags_no_tables_next = flags_no_tables;
        flags_bad_packet_next = flags_bad_packet;
        flags_store_full_next = flags_store_full;
        as_head_word = word;
        as_trigger_word = word;
        is_extended = head_kind[3];
        plain_kind = (head_kind & ~(1 << (extended_at)) | ((1'b0) << (extended_at)));
        is_dci = plain_kind == kind_dci;
        is_sps = plain_kind == kind_sps;
        is_result = head_kind == kind_result;
        is_query = head_kind == kind_query;
        has_trigger = (plain_kind == kind_report) || is_query;
        is_tick = head_kind == kind_tick;
        ready = (state == Parsing_Head) || (state == Parsing_Result) || (state == Parsing_Trigger) || ((state == Parsing_Tables) && loader_ready) || ((state == Parsing_Event) && ingest_ready) || ((state == Parsing_Skip) && ~ended);
        take = valid && ready;
        if (take) begin
            ended_next = last;
        end
        clear = state == Parsing_Tables;
        loader_start = (state == Parsing_Dispatch) && (head_kind == kind_tables);
        loader_valid = (state == Parsing_Tables) && valid;
        ingest_start = state == Parsing_Advance;
        ingest_valid = (state == Parsing_Event) && valid;
        result_valid = (state == Parsing_Result) && valid;
        request_advance = state == Parsing_Advance;
        request_report = state == Parsing_Report;
        request_answer = state == Parsing_Answer;
        request_slot = head_slot;
        request_ahead = 0;
        if (has_trigger && (is_extended || is_query)) begin
            request_ahead = trigger_ahead;
        end
        report_trigger_pusch = trigger_pusch;
        report_trigger_has_ul_dai = trigger_has_ul_dai;
        report_trigger_ul_dai_0 = trigger_ul_dai_0;
        report_trigger_ul_dai_1 = trigger_ul_dai_1;
        report_trigger_ahead = trigger_ahead;
        halt_no_tables = flags_no_tables;
        halt_bad_packet = flags_bad_packet;
        halt_store_full = flags_store_full;
        case (state)
            Parsing_Head:
                begin
                    head_slot_next = as_head_fields_slot;
                    head_kind_next = as_head_fields_kind;
                    if (valid) begin
                        state_next = Parsing_Dispatch;
                    end
                end
            Parsing_Dispatch:
                begin
                    owes_answer_next = has_trigger;
                    if (ended != is_tick) begin
                        state_next = Parsing_Fail;
                    end
                    else if (head_kind == kind_tables) begin
                        flags_no_tables_next = 1'b1;
                        flags_bad_packet_next = 1'b0;
                        flags_store_full_next = 1'b0;
                        state_next = Parsing_Tables;
                    end
                    else if (~is_dci && ~has_trigger && ~is_result && ~is_sps && ~is_tick) begin
                        state_next = Parsing_Fail;
                    end
                    else if (flags_no_tables || flags_bad_packet || flags_store_full) begin
                        state_next = Parsing_Skip;
                    end
                    else if (has_trigger) begin
                        state_next = Parsing_Trigger;
                    end
                    else if (is_result) begin
                        state_next = Parsing_Result;
                    end
                    else begin
                        state_next = Parsing_Advance;
                    end
                end
            Parsing_Tables:
                begin
                    if (loader_bad || (take && (last != loader_expects_last))) begin
                        state_next = Parsing_Fail;
                    end
                    else if (loader_done) begin
                        flags_no_tables_next = 1'b0;
                        state_next = Parsing_Head;
                    end
                end
            Parsing_Advance:
                begin
                    if (done && is_tick) begin
                        state_next = Parsing_Head;
                    end
                    else if (done) begin
                        state_next = Parsing_Event;
                    end
                end
            Parsing_Event:
                begin
                    if (ingest_bad || (take && (last != ingest_expects_last))) begin
                        state_next = Parsing_Fail;
                    end
                    else if (ingest_done) begin
                        flags_store_full_next = no_room;
                        state_next = Parsing_Head;
                    end
                end
            Parsing_Result:
                begin
                    if (valid && last) begin
                        state_next = Parsing_Merge;
                    end
                    else if (valid) begin
                        state_next = Parsing_Fail;
                    end
                end
            Parsing_Merge:
                begin
                    state_next = Parsing_Head;
                end
            Parsing_Trigger:
                begin
                    if (valid) begin
                        trigger_pusch_next = as_trigger_fields_pusch;
                        trigger_has_ul_dai_next = as_trigger_fields_has_ul_dai;
                        trigger_ul_dai_0_next = as_trigger_fields_ul_dai_0;
                        trigger_ul_dai_1_next = as_trigger_fields_ul_dai_1;
                        trigger_ahead_next = as_trigger_fields_ahead;
                        if (last) begin
                            state_next = Parsing_Report;
                        end
                        else begin
                            state_next = Parsing_Fail;
                        end
                    end
                end
            Parsing_Report:
                begin
                    if (done) begin
                        state_next = Parsing_Head;
                    end
                end
            Parsing_Fail:
                begin
                    flags_bad_packet_next = 1'b1;
                    owes_answer_next = 1'b1;
                    state_next = Parsing_Skip;
                end
            Parsing_Skip:
                begin
                    if (ended && owes_answer) begin
                        state_next = Parsing_Answer;
                    end
                    else if (ended) begin
                        state_next = Parsing_Head;
                    end
                end
            default:
                begin
                    // Parsing_Answer
                    if (done) begin
                        state_next = Parsing_Head;
                    end
                end
        endcase
    end

    always @(posedge aclk) begin
        state <= state_next;
        head_slot <= head_slot_next;
        head_kind <= head_kind_next;
        trigger_pusch <= trigger_pusch_next;
        trigger_has_ul_dai <= trigger_has_ul_dai_next;
        trigger_ul_dai_0 <= trigger_ul_dai_0_next;
        trigger_ul_dai_1 <= trigger_ul_dai_1_next;
        trigger_ahead <= trigger_ahead_next;
        ended <= ended_next;
        owes_answer <= owes_answer_next;
        flags_no_tables <= flags_no_tables_next;
        flags_bad_packet <= flags_bad_packet_next;
        flags_store_full <= flags_store_full_next;
        if (!aresetn) begin
            state <= Parsing_Head;
            trigger_pusch <= 1'h0;
            trigger_has_ul_dai <= 1'h0;
            trigger_ul_dai_0 <= 5'h0;
            trigger_ul_dai_1 <= 5'h0;
            trigger_ahead <= 8'h0;
            flags_no_tables <= 1'h1;
            flags_bad_packet <= 1'h0;
            flags_store_full <= 1'h0;
        end
    end
endmodule

module harq_loader_as_section (
    input wire [31:0] word,
    output reg [16:0] fields_address,
    output reg [10:0] fields_last_word,
    output reg [3:0] fields_table
);
    always @(*) begin
        fields_address = word[16:0];
        fields_last_word = word[27:17];
        fields_table = word[31:28];
    end
endmodule

module harq_loader_as_settings (
    input wire [31:0] word,
    output reg [3:0] fields_last_cell,
    output reg fields_type1,
    output reg fields_enhanced,
    output reg fields_bundle_pucch,
    output reg fields_bundle_pusch,
    output reg fields_other_group_fields,
    output reg fields_ul_dai_per_group,
    output reg [4:0] fields_dai_mask,
    output reg fields_pri_match,
    output reg fields_interleave
);
    always @(*) begin
        fields_last_cell = word[3:0];
        fields_type1 = word[4];
        fields_enhanced = word[5];
        fields_bundle_pucch = word[6];
        fields_bundle_pusch = word[7];
        fields_other_group_fields = word[8];
        fields_ul_dai_per_group = word[9];
        fields_dai_mask = word[14:10];
        fields_pri_match = word[15];
        fields_interleave = word[17];
    end
endmodule

module harq_loader_as_cell (
    input wire [31:0] word,
    output reg [4:0] fields_last_process,
    output reg [5:0] fields_last_row,
    output reg fields_two_code_words,
    output reg [3:0] fields_cbgs
);
    always @(*) begin
        fields_last_process = word[4:0];
        fields_last_row = word[10:5];
        fields_two_code_words = word[11];
        fields_cbgs = word[15:12];
    end
endmodule

module harq_loader_as_period (
    input wire [31:0] word,
    output reg [10:0] fields_period
);
    always @(*) begin
        fields_period = word[27:17];
    end
endmodule

module harq_loader (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire valid,
    input wire [31:0] word,
    output reg reader_ready,
    output reg reader_expects_last,
    output reg reader_done,
    output reg reader_bad,
    output reg load_valid,
    output reg [3:0] load_table,
    output reg [16:0] load_address,
    output reg [31:0] load_word
);
    localparam signed [31:0] addresses_0 = 32'sd0;
    localparam signed [31:0] addresses_1 = 32'sd1;
    localparam signed [31:0] addresses_2 = 32'sd1;
    localparam signed [31:0] addresses_3 = 32'sd128;
    localparam signed [31:0] addresses_4 = 32'sd16;
    localparam signed [31:0] addresses_5 = 32'sd1024;
    localparam signed [31:0] addresses_6 = 32'sd8192;
    localparam signed [31:0] addresses_7 = 32'sd1;
    localparam signed [31:0] addresses_8 = 32'sd128;
    localparam signed [31:0] addresses_9 = 32'sd16;
    localparam signed [31:0] addresses_10 = 32'sd4096;
    localparam signed [31:0] addresses_11 = 32'sd24576;
    localparam [15:0] required = 16'h1fe;
    localparam signed [31:0] settings_table = 32'sd1;
    localparam signed [31:0] cell_table = 32'sd4;
    localparam signed [31:0] type1_cell_table = 32'sd9;
    localparam signed [31:0] cells = 32'sd16;
    localparam signed [31:0] processes = 32'sd32;
    localparam signed [31:0] tdra_rows = 32'sd64;
    localparam signed [31:0] tdd_period = 32'sd80;
    localparam [2:0] Loading_Idle = 3'd0;
    localparam [2:0] Loading_Section = 3'd1;
    localparam [2:0] Loading_Run = 3'd2;
    localparam [2:0] Loading_Ending = 3'd3;
    localparam [2:0] Loading_Ended = 3'd4;

    reg [2:0] state, state_next;
    reg [16:0] run_address, run_address_next;
    reg [10:0] run_last_word, run_last_word_next;
    reg [3:0] run_table, run_table_next;
    reg writing, writing_next;
    reg [16:0] written_address, written_address_next;
    reg [10:0] written_last_word, written_last_word_next;
    reg [3:0] written_table, written_table_next;
    reg [31:0] written_word, written_word_next;
    reg [17:0] limit, limit_next;
    reg [15:0] seen, seen_next;
    reg too_many_cells;
    reg cell_too_large;
    reg period_too_long;
    reg out_of_range, out_of_range_next;
    reg [31:0] as_section_word;
    wire [16:0] as_section_fields_address;
    wire [10:0] as_section_fields_last_word;
    wire [3:0] as_section_fields_table;
    reg [31:0] as_settings_word;
    wire [3:0] as_settings_fields_last_cell;
    wire as_settings_fields_type1;
    wire as_settings_fields_enhanced;
    wire as_settings_fields_bundle_pucch;
    wire as_settings_fields_bundle_pusch;
    wire as_settings_fields_other_group_fields;
    wire as_settings_fields_ul_dai_per_group;
    wire [4:0] as_settings_fields_dai_mask;
    wire as_settings_fields_pri_match;
    wire as_settings_fields_interleave;
    reg [31:0] as_cell_word;
    wire [4:0] as_cell_fields_last_process;
    wire [5:0] as_cell_fields_last_row;
    wire as_cell_fields_two_code_words;
    wire [3:0] as_cell_fields_cbgs;
    reg [31:0] as_period_word;
    wire [10:0] as_period_fields_period;

    harq_loader_as_section as_section (
        .word(as_section_word),
        .fields_address(as_section_fields_address),
        .fields_last_word(as_section_fields_last_word),
        .fields_table(as_section_fields_table)
    );

    harq_loader_as_settings as_settings (
        .word(as_settings_word),
        .fields_last_cell(as_settings_fields_last_cell),
        .fields_type1(as_settings_fields_type1),
        .fields_enhanced(as_settings_fields_enhanced),
        .fields_bundle_pucch(as_settings_fields_bundle_pucch),
        .fields_bundle_pusch(as_settings_fields_bundle_pusch),
        .fields_other_group_fields(as_settings_fields_other_group_fields),
        .fields_ul_dai_per_group(as_settings_fields_ul_dai_per_group),
        .fields_dai_mask(as_settings_fields_dai_mask),
        .fields_pri_match(as_settings_fields_pri_match),
        .fields_interleave(as_settings_fields_interleave)
    );

    harq_loader_as_cell as_cell (
        .word(as_cell_word),
        .fields_last_process(as_cell_fields_last_process),
        .fields_last_row(as_cell_fields_last_row),
        .fields_two_code_words(as_cell_fields_two_code_words),
        .fields_cbgs(as_cell_fields_cbgs)
    );

    harq_loader_as_period as_period (
        .word(as_period_word),
        .fields_period(as_period_fields_period)
    );

    always @(*) begin
        state_next = state;
        run_address_next = run_address;
        run_last_word_next = run_last_word;
        run_table_next = run_table;
        seen_next = seen;
        out_of_range_next = out_of_range;
        as_section_word = word;
        reader_ready = (state == Loading_Section) || (state == Loading_Run);
        reader_expects_last = (state == Loading_Section) && (as_section_fields_table == 0);
        reader_done = state == Loading_Ended;
        reader_bad = (state == Loading_Ended) && (out_of_range || ((seen & required) != required));
        case (state)
            Loading_Idle:
                begin
                end
            Loading_Section:
                begin
                    if (valid) begin
                        run_address_next = as_section_fields_address;
                        run_last_word_next = as_section_fields_last_word;
                        run_table_next = as_section_fields_table;
                        if (as_section_fields_table == 0) begin
                            state_next = Loading_Ending;
                        end
                        else begin
                            state_next = Loading_Run;
                        end
                    end
                end
            Loading_Run:
                begin
                    if (valid) begin
                        run_address_next = run_address + 1;
                        run_last_word_next = run_last_word - 1;
                        if (run_last_word == 0) begin
                            state_next = Loading_Section;
                        end
                    end
                end
            Loading_Ending:
                begin
                    state_next = Loading_Ended;
                end
            default:
                begin
                    // Loading_Ended
                    state_next = Loading_Idle;
                end
        endcase
        writing_next = valid && (state == Loading_Run);
        written_address_next = run_address;
        written_last_word_next = run_last_word;
        written_table_next = run_table;
        written_word_next = word;
        load_table = written_table;
        load_address = written_address;
        load_word = written_word;
        load_valid = writing;
        // Tables made for a larger build must not pass for this one's
        limit_next = 0;
        if (run_table == 0) begin
            limit_next = addresses_0;
        end
        if (run_table == 1) begin
            limit_next = addresses_1;
        end
        if (run_table == 2) begin
            limit_next = addresses_2;
        end
        if (run_table == 3) begin
            limit_next = addresses_3;
        end
        if (run_table == 4) begin
            limit_next = addresses_4;
        end
        if (run_table == 5) begin
            limit_next = addresses_5;
        end
        if (run_table == 6) begin
            limit_next = addresses_6;
        end
        if (run_table == 7) begin
            limit_next = addresses_7;
        end
        if (run_table == 8) begin
            limit_next = addresses_8;
        end
        if (run_table == 9) begin
            limit_next = addresses_9;
        end
        if (run_table == 10) begin
            limit_next = addresses_10;
        end
        if (run_table == 11) begin
            limit_next = addresses_11;
        end
        as_settings_word = written_word;
        as_cell_word = written_word;
        as_period_word = written_word;
        too_many_cells = (written_table == settings_table) && (as_settings_fields_last_cell >= cells);
        cell_too_large = (written_table == cell_table) && ((as_cell_fields_last_process >= processes) || (as_cell_fields_last_row >= tdra_rows));
        period_too_long = (written_table == type1_cell_table) && (as_period_fields_period > tdd_period);
        if (writing) begin
            seen_next = seen | (1'b1 << written_table);
            if ((written_address >= limit) || too_many_cells || cell_too_large || period_too_long) begin
                out_of_range_next = 1'b1;
            end
        end
        if (start) begin
            state_next = Loading_Section;
            seen_next = 0;
            out_of_range_next = 1'b0;
        end
    end

    wire unused_fields = &{1'b0,
        written_last_word, as_settings_fields_type1, as_settings_fields_enhanced, as_settings_fields_bundle_pucch,
        as_settings_fields_bundle_pusch, as_settings_fields_other_group_fields, as_settings_fields_ul_dai_per_group, as_settings_fields_dai_mask,
        as_settings_fields_pri_match, as_settings_fields_interleave, as_cell_fields_two_code_words, as_cell_fields_cbgs};

    always @(posedge aclk) begin
        state <= state_next;
        run_address <= run_address_next;
        run_last_word <= run_last_word_next;
        run_table <= run_table_next;
        writing <= writing_next;
        written_address <= written_address_next;
        written_last_word <= written_last_word_next;
        written_table <= written_table_next;
        written_word <= written_word_next;
        limit <= limit_next;
        seen <= seen_next;
        out_of_range <= out_of_range_next;
        if (!aresetn) begin
            state <= Loading_Idle;
            writing <= 1'h0;
        end
    end
endmodule

module harq_settings_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [16:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [16:0] read_data
);
    (* ram_style = "distributed" *) reg [16:0] words [0:1];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[0:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[0:0]];
        end
    end
endmodule

module harq_settings (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [3:0] word_last_cell,
    output reg word_type1,
    output reg word_enhanced,
    output reg word_bundle_pucch,
    output reg word_bundle_pusch,
    output reg word_other_group_fields,
    output reg word_ul_dai_per_group,
    output reg [4:0] word_dai_mask,
    output reg word_pri_match,
    output reg word_interleave
);
    localparam signed [31:0] code = 32'sd1;

    reg [31:0] unpack_word;
    wire [3:0] unpack_fields_last_cell;
    wire unpack_fields_type1;
    wire unpack_fields_enhanced;
    wire unpack_fields_bundle_pucch;
    wire unpack_fields_bundle_pusch;
    wire unpack_fields_other_group_fields;
    wire unpack_fields_ul_dai_per_group;
    wire [4:0] unpack_fields_dai_mask;
    wire unpack_fields_pri_match;
    wire unpack_fields_interleave;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [3:0] ram_write_data_last_cell;
    reg ram_write_data_type1;
    reg ram_write_data_enhanced;
    reg ram_write_data_bundle_pucch;
    reg ram_write_data_bundle_pusch;
    reg ram_write_data_other_group_fields;
    reg ram_write_data_ul_dai_per_group;
    reg [4:0] ram_write_data_dai_mask;
    reg ram_write_data_pri_match;
    reg ram_write_data_interleave;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [3:0] ram_read_data_last_cell;
    wire ram_read_data_type1;
    wire ram_read_data_enhanced;
    wire ram_read_data_bundle_pucch;
    wire ram_read_data_bundle_pusch;
    wire ram_read_data_other_group_fields;
    wire ram_read_data_ul_dai_per_group;
    wire [4:0] ram_read_data_dai_mask;
    wire ram_read_data_pri_match;
    wire ram_read_data_interleave;

    harq_loader_as_settings unpack (
        .word(unpack_word),
        .fields_last_cell(unpack_fields_last_cell),
        .fields_type1(unpack_fields_type1),
        .fields_enhanced(unpack_fields_enhanced),
        .fields_bundle_pucch(unpack_fields_bundle_pucch),
        .fields_bundle_pusch(unpack_fields_bundle_pusch),
        .fields_other_group_fields(unpack_fields_other_group_fields),
        .fields_ul_dai_per_group(unpack_fields_ul_dai_per_group),
        .fields_dai_mask(unpack_fields_dai_mask),
        .fields_pri_match(unpack_fields_pri_match),
        .fields_interleave(unpack_fields_interleave)
    );

    harq_settings_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_interleave,
            ram_write_data_pri_match,
            ram_write_data_dai_mask,
            ram_write_data_ul_dai_per_group,
            ram_write_data_other_group_fields,
            ram_write_data_bundle_pusch,
            ram_write_data_bundle_pucch,
            ram_write_data_enhanced,
            ram_write_data_type1,
            ram_write_data_last_cell
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_interleave,
            ram_read_data_pri_match,
            ram_read_data_dai_mask,
            ram_read_data_ul_dai_per_group,
            ram_read_data_other_group_fields,
            ram_read_data_bundle_pusch,
            ram_read_data_bundle_pucch,
            ram_read_data_enhanced,
            ram_read_data_type1,
            ram_read_data_last_cell
        })
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_last_cell = unpack_fields_last_cell;
        ram_write_data_type1 = unpack_fields_type1;
        ram_write_data_enhanced = unpack_fields_enhanced;
        ram_write_data_bundle_pucch = unpack_fields_bundle_pucch;
        ram_write_data_bundle_pusch = unpack_fields_bundle_pusch;
        ram_write_data_other_group_fields = unpack_fields_other_group_fields;
        ram_write_data_ul_dai_per_group = unpack_fields_ul_dai_per_group;
        ram_write_data_dai_mask = unpack_fields_dai_mask;
        ram_write_data_pri_match = unpack_fields_pri_match;
        ram_write_data_interleave = unpack_fields_interleave;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_last_cell = ram_read_data_last_cell;
        word_type1 = ram_read_data_type1;
        word_enhanced = ram_read_data_enhanced;
        word_bundle_pucch = ram_read_data_bundle_pucch;
        word_bundle_pusch = ram_read_data_bundle_pusch;
        word_other_group_fields = ram_read_data_other_group_fields;
        word_ul_dai_per_group = ram_read_data_ul_dai_per_group;
        word_dai_mask = ram_read_data_dai_mask;
        word_pri_match = ram_read_data_pri_match;
        word_interleave = ram_read_data_interleave;
    end
endmodule

module harq_ingest_as_schedule (
    input wire [31:0] word,
    output reg [3:0] fields_cell,
    output reg [5:0] fields_row,
    output reg [6:0] fields_timing,
    output reg [2:0] fields_pri,
    output reg [4:0] fields_process,
    output reg [2:0] fields_index,
    output reg fields_fallback,
    output reg fields_release,
    output reg fields_has_pdsch,
    output reg fields_ends_occasion
);
    always @(*) begin
        fields_cell = word[3:0];
        fields_row = word[9:4];
        fields_timing = word[16:10];
        fields_pri = word[19:17];
        fields_process = word[24:20];
        fields_index = word[27:25];
        fields_fallback = word[28];
        fields_release = word[29];
        fields_has_pdsch = word[30];
        fields_ends_occasion = word[31];
    end
endmodule

module harq_ingest_as_feedback (
    input wire [31:0] word,
    output reg [4:0] fields_counter_dai,
    output reg [4:0] fields_total_dai,
    output reg fields_group,
    output reg fields_nfi,
    output reg fields_both_groups,
    output reg fields_other_nfi,
    output reg [1:0] fields_other_total_dai,
    output reg fields_one_shot,
    output reg fields_names_sps,
    output reg [2:0] fields_sps_index,
    output reg [10:0] fields_tag
);
    always @(*) begin
        fields_counter_dai = word[4:0];
        fields_total_dai = word[9:5];
        fields_group = word[10];
        fields_nfi = word[11];
        fields_both_groups = word[12];
        fields_other_nfi = word[13];
        fields_other_total_dai = word[15:14];
        fields_one_shot = word[16];
        fields_names_sps = word[17];
        fields_sps_index = word[20:18];
        fields_tag = word[31:21];
    end
endmodule

module harq_ingest_as_pdsch (
    input wire [31:0] word,
    output reg [1:0] fields_tbs,
    output reg [1:0] fields_ack,
    output reg [1:0] fields_ndi,
    output reg [7:0] fields_cbg_0,
    output reg [3:0] fields_cbg_1,
    output reg [3:0] fields_cbgs_0,
    output reg [2:0] fields_cbgs_1,
    output reg fields_pending
);
    always @(*) begin
        fields_tbs = word[1:0];
        fields_ack = word[3:2];
        fields_ndi = word[5:4];
        fields_cbg_0 = word[13:6];
        fields_cbg_1 = word[17:14];
        fields_cbgs_0 = word[21:18];
        fields_cbgs_1 = word[24:22];
        fields_pending = word[25];
    end
endmodule

module harq_ingest_k1_table_unpack (
    input wire [31:0] word,
    output reg [6:0] fields_slots,
    output reg fields_numeric
);
    always @(*) begin
        fields_slots = word[6:0];
        fields_numeric = word[7];
    end
endmodule

module harq_ingest_k1_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [7:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [7:0] read_data
);
    (* ram_style = "distributed" *) reg [7:0] words [0:127];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[6:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[6:0]];
        end
    end
endmodule

module harq_ingest_k1_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [6:0] word_slots,
    output reg word_numeric
);
    localparam signed [31:0] code = 32'sd3;

    reg [31:0] unpack_word;
    wire [6:0] unpack_fields_slots;
    wire unpack_fields_numeric;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [6:0] ram_write_data_slots;
    reg ram_write_data_numeric;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [6:0] ram_read_data_slots;
    wire ram_read_data_numeric;

    harq_ingest_k1_table_unpack unpack (
        .word(unpack_word),
        .fields_slots(unpack_fields_slots),
        .fields_numeric(unpack_fields_numeric)
    );

    harq_ingest_k1_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_numeric, ram_write_data_slots}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_numeric, ram_read_data_slots})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_slots = unpack_fields_slots;
        ram_write_data_numeric = unpack_fields_numeric;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_slots = ram_read_data_slots;
        word_numeric = ram_read_data_numeric;
    end
endmodule

module harq_ingest_cell_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [15:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [15:0] read_data
);
    (* ram_style = "distributed" *) reg [15:0] words [0:15];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[3:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[3:0]];
        end
    end
endmodule

module harq_ingest_cell_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [4:0] word_last_process,
    output reg [5:0] word_last_row,
    output reg word_two_code_words,
    output reg [3:0] word_cbgs
);
    localparam signed [31:0] code = 32'sd4;

    reg [31:0] unpack_word;
    wire [4:0] unpack_fields_last_process;
    wire [5:0] unpack_fields_last_row;
    wire unpack_fields_two_code_words;
    wire [3:0] unpack_fields_cbgs;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [4:0] ram_write_data_last_process;
    reg [5:0] ram_write_data_last_row;
    reg ram_write_data_two_code_words;
    reg [3:0] ram_write_data_cbgs;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [4:0] ram_read_data_last_process;
    wire [5:0] ram_read_data_last_row;
    wire ram_read_data_two_code_words;
    wire [3:0] ram_read_data_cbgs;

    harq_loader_as_cell unpack (
        .word(unpack_word),
        .fields_last_process(unpack_fields_last_process),
        .fields_last_row(unpack_fields_last_row),
        .fields_two_code_words(unpack_fields_two_code_words),
        .fields_cbgs(unpack_fields_cbgs)
    );

    harq_ingest_cell_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_cbgs,
            ram_write_data_two_code_words,
            ram_write_data_last_row,
            ram_write_data_last_process
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_cbgs,
            ram_read_data_two_code_words,
            ram_read_data_last_row,
            ram_read_data_last_process
        })
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_last_process = unpack_fields_last_process;
        ram_write_data_last_row = unpack_fields_last_row;
        ram_write_data_two_code_words = unpack_fields_two_code_words;
        ram_write_data_cbgs = unpack_fields_cbgs;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_last_process = ram_read_data_last_process;
        word_last_row = ram_read_data_last_row;
        word_two_code_words = ram_read_data_two_code_words;
        word_cbgs = ram_read_data_cbgs;
    end
endmodule

module harq_ingest_row_table_unpack (
    input wire [31:0] word,
    output reg [2:0] fields_last_entry,
    output reg [7:0] fields_last_k0,
    output reg fields_second,
    output reg [3:0] fields_bundles,
    output reg [3:0] fields_positions
);
    always @(*) begin
        fields_last_entry = word[2:0];
        fields_last_k0 = word[10:3];
        fields_second = word[11];
        fields_bundles = word[15:12];
        fields_positions = word[19:16];
    end
endmodule

module harq_ingest_row_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [19:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [19:0] read_data
);
    (* ram_style = "block" *) reg [19:0] words [0:1023];
    reg [19:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[9:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[9:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_ingest_row_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [2:0] word_last_entry,
    output reg [7:0] word_last_k0,
    output reg word_second,
    output reg [3:0] word_bundles,
    output reg [3:0] word_positions
);
    localparam signed [31:0] code = 32'sd5;

    reg [31:0] unpack_word;
    wire [2:0] unpack_fields_last_entry;
    wire [7:0] unpack_fields_last_k0;
    wire unpack_fields_second;
    wire [3:0] unpack_fields_bundles;
    wire [3:0] unpack_fields_positions;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [2:0] ram_write_data_last_entry;
    reg [7:0] ram_write_data_last_k0;
    reg ram_write_data_second;
    reg [3:0] ram_write_data_bundles;
    reg [3:0] ram_write_data_positions;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [2:0] ram_read_data_last_entry;
    wire [7:0] ram_read_data_last_k0;
    wire ram_read_data_second;
    wire [3:0] ram_read_data_bundles;
    wire [3:0] ram_read_data_positions;

    harq_ingest_row_table_unpack unpack (
        .word(unpack_word),
        .fields_last_entry(unpack_fields_last_entry),
        .fields_last_k0(unpack_fields_last_k0),
        .fields_second(unpack_fields_second),
        .fields_bundles(unpack_fields_bundles),
        .fields_positions(unpack_fields_positions)
    );

    harq_ingest_row_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_positions,
            ram_write_data_bundles,
            ram_write_data_second,
            ram_write_data_last_k0,
            ram_write_data_last_entry
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_positions,
            ram_read_data_bundles,
            ram_read_data_second,
            ram_read_data_last_k0,
            ram_read_data_last_entry
        })
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_last_entry = unpack_fields_last_entry;
        ram_write_data_last_k0 = unpack_fields_last_k0;
        ram_write_data_second = unpack_fields_second;
        ram_write_data_bundles = unpack_fields_bundles;
        ram_write_data_positions = unpack_fields_positions;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_last_entry = ram_read_data_last_entry;
        word_last_k0 = ram_read_data_last_k0;
        word_second = ram_read_data_second;
        word_bundles = ram_read_data_bundles;
        word_positions = ram_read_data_positions;
    end
endmodule

module harq_ingest_entry_table_unpack (
    input wire [31:0] word,
    output reg [7:0] fields_k0,
    output reg [2:0] fields_bundle
);
    always @(*) begin
        fields_k0 = word[7:0];
        fields_bundle = word[10:8];
    end
endmodule

module harq_ingest_entry_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [10:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [10:0] read_data
);
    (* ram_style = "block" *) reg [10:0] words [0:8191];
    reg [10:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[12:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[12:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_ingest_entry_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [7:0] word_k0,
    output reg [2:0] word_bundle
);
    localparam signed [31:0] code = 32'sd6;

    reg [31:0] unpack_word;
    wire [7:0] unpack_fields_k0;
    wire [2:0] unpack_fields_bundle;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [7:0] ram_write_data_k0;
    reg [2:0] ram_write_data_bundle;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [7:0] ram_read_data_k0;
    wire [2:0] ram_read_data_bundle;

    harq_ingest_entry_table_unpack unpack (
        .word(unpack_word),
        .fields_k0(unpack_fields_k0),
        .fields_bundle(unpack_fields_bundle)
    );

    harq_ingest_entry_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_bundle, ram_write_data_k0}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_bundle, ram_read_data_k0})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_k0 = unpack_fields_k0;
        ram_write_data_bundle = unpack_fields_bundle;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_k0 = ram_read_data_k0;
        word_bundle = ram_read_data_bundle;
    end
endmodule

module harq_ingest_tally (
    input wire aclk,
    input wire start,
    input wire add,
    input wire [3:0] schedule_cell,
    input wire [5:0] schedule_row,
    input wire [6:0] schedule_timing,
    input wire [2:0] schedule_pri,
    input wire [4:0] schedule_process,
    input wire [2:0] schedule_index,
    input wire schedule_fallback,
    input wire schedule_release,
    input wire schedule_has_pdsch,
    input wire schedule_ends_occasion,
    input wire [4:0] serving_last_process,
    input wire [5:0] serving_last_row,
    input wire serving_two_code_words,
    input wire [3:0] serving_cbgs,
    input wire [7:0] entry_k0,
    input wire [2:0] entry_bundle,
    input wire [1:0] pdsch_tbs,
    input wire [1:0] pdsch_ack,
    input wire [1:0] pdsch_ndi,
    input wire [7:0] pdsch_cbg_0,
    input wire [3:0] pdsch_cbg_1,
    input wire [3:0] pdsch_cbgs_0,
    input wire [2:0] pdsch_cbgs_1,
    input wire pdsch_pending,
    output reg too_wide,
    output reg [2:0] number,
    output reg [4:0] harq_process,
    output reg [7:0] totals_received,
    output reg [23:0] totals_bundle_of,
    output reg [7:0] totals_filled,
    output reg totals_has_cbgs,
    output reg totals_two_tbs,
    output reg [31:0] totals_owned
);
    localparam [7:0] nothing_received = 8'h0;
    localparam [23:0] nothing_bundle_of = 24'h0;
    localparam [7:0] nothing_filled = 8'h0;
    localparam nothing_has_cbgs = 1'h0;
    localparam nothing_two_tbs = 1'h0;
    localparam [31:0] nothing_owned = 32'h0;
    localparam [31:0] one = 32'h1;

    reg [7:0] sum_received, sum_received_next;
    reg [23:0] sum_bundle_of, sum_bundle_of_next;
    reg [7:0] sum_filled, sum_filled_next;
    reg sum_has_cbgs, sum_has_cbgs_next;
    reg sum_two_tbs, sum_two_tbs_next;
    reg [31:0] sum_owned, sum_owned_next;
    reg [2:0] next_number, next_number_next;
    reg [4:0] next_process, next_process_next;

    always @(*) begin
        sum_received_next = sum_received;
        sum_bundle_of_next = sum_bundle_of;
        sum_filled_next = sum_filled;
        sum_has_cbgs_next = sum_has_cbgs;
        sum_two_tbs_next = sum_two_tbs;
        sum_owned_next = sum_owned;
        next_number_next = next_number;
        next_process_next = next_process;
        too_wide = (pdsch_tbs == 3) || ((pdsch_tbs == 2) && ~serving_two_code_words) || (pdsch_cbgs_0 > serving_cbgs) || (pdsch_cbgs_1 > serving_cbgs);
        if (add) begin
            next_number_next = next_number + 1;
        end
        if (start) begin
            sum_received_next = nothing_received;
            sum_bundle_of_next = nothing_bundle_of;
            sum_filled_next = nothing_filled;
            sum_has_cbgs_next = nothing_has_cbgs;
            sum_two_tbs_next = nothing_two_tbs;
            sum_owned_next = nothing_owned;
            next_number_next = 0;
            next_process_next = schedule_process;
        end
        else if (add && (pdsch_tbs != 0)) begin
            sum_received_next = sum_received | (1'b1 << next_number);
            sum_filled_next = sum_filled | (1'b1 << entry_bundle);
            if (next_number == 0) begin
                sum_bundle_of_next = (entry_bundle << 0) | sum_bundle_of;
            end
            if (next_number == 1) begin
                sum_bundle_of_next = (entry_bundle << 3) | sum_bundle_of;
            end
            if (next_number == 2) begin
                sum_bundle_of_next = (entry_bundle << 6) | sum_bundle_of;
            end
            if (next_number == 3) begin
                sum_bundle_of_next = (entry_bundle << 9) | sum_bundle_of;
            end
            if (next_number == 4) begin
                sum_bundle_of_next = (entry_bundle << 12) | sum_bundle_of;
            end
            if (next_number == 5) begin
                sum_bundle_of_next = (entry_bundle << 15) | sum_bundle_of;
            end
            if (next_number == 6) begin
                sum_bundle_of_next = (entry_bundle << 18) | sum_bundle_of;
            end
            if (next_number == 7) begin
                sum_bundle_of_next = (entry_bundle << 21) | sum_bundle_of;
            end
            sum_has_cbgs_next = pdsch_cbgs_0 != 0;
            sum_two_tbs_next = pdsch_tbs == 2;
            // Each received PDSCH takes the next process (TS 38.214 5.1); a release takes none
            if (schedule_has_pdsch) begin
                sum_owned_next = (one << next_process) | sum_owned;
            end
            if (next_process == serving_last_process) begin
                next_process_next = 0;
            end
            else begin
                next_process_next = next_process + 1;
            end
        end
        number = next_number;
        harq_process = next_process;
        totals_received = sum_received;
        totals_bundle_of = sum_bundle_of;
        totals_filled = sum_filled;
        totals_has_cbgs = sum_has_cbgs;
        totals_two_tbs = sum_two_tbs;
        totals_owned = sum_owned;
    end

    wire unused_fields = &{1'b0,
        schedule_cell, schedule_row, schedule_timing, schedule_pri,
        schedule_index, schedule_fallback, schedule_release, schedule_ends_occasion,
        serving_last_row, entry_k0, pdsch_ack, pdsch_ndi,
        pdsch_cbg_0, pdsch_cbg_1, pdsch_pending};

    always @(posedge aclk) begin
        sum_received <= sum_received_next;
        sum_bundle_of <= sum_bundle_of_next;
        sum_filled <= sum_filled_next;
        sum_has_cbgs <= sum_has_cbgs_next;
        sum_two_tbs <= sum_two_tbs_next;
        sum_owned <= sum_owned_next;
        next_number <= next_number_next;
        next_process <= next_process_next;
    end
endmodule

module harq_ingest (
    input wire aclk,
    input wire aresetn,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [3:0] settings_last_cell,
    input wire settings_type1,
    input wire settings_enhanced,
    input wire settings_bundle_pucch,
    input wire settings_bundle_pusch,
    input wire settings_other_group_fields,
    input wire settings_ul_dai_per_group,
    input wire [4:0] settings_dai_mask,
    input wire settings_pri_match,
    input wire settings_interleave,
    input wire start,
    input wire is_sps,
    input wire is_extended,
    input wire [11:0] ticket,
    input wire valid,
    input wire [31:0] word,
    output reg reader_ready,
    output reg reader_expects_last,
    output reg reader_done,
    output reg reader_bad,
    output reg [7:0] record_remaining,
    output reg record_waiting,
    output reg record_past,
    output reg record_due,
    output reg record_reached,
    output reg record_carried,
    output reg record_ends_occasion,
    output reg [1:0] record_lends,
    output reg [2:0] record_pri,
    output reg [10:0] record_tag,
    output reg record_one_shot,
    output reg [2:0] record_index,
    output reg record_sps,
    output reg record_fallback,
    output reg record_counted,
    output reg record_lone,
    output reg [3:0] record_cell,
    output reg [5:0] record_row,
    output reg [6:0] record_k1,
    output reg [4:0] record_counter_dai,
    output reg [4:0] record_total_dai,
    output reg [3:0] record_positions,
    output reg record_second,
    output reg [11:0] record_back,
    output reg record_group,
    output reg record_both_groups,
    output reg [1:0] record_other_total_dai,
    output reg [1:0] record_gives,
    output reg [1:0] record_nfi,
    output reg [1:0] record_in_group,
    output reg record_stale,
    output reg [11:0] record_ticket,
    output reg [7:0] record_received,
    output reg [23:0] record_bundle_of,
    output reg [7:0] record_filled,
    output reg [3:0] record_stride,
    output reg record_two_tbs,
    output reg record_per_cbg,
    output reg [31:0] record_owned,
    output reg has_record,
    output reg arriving,
    output reg arrival_to_has_process,
    output reg [3:0] arrival_to_process_cell,
    output reg [4:0] arrival_to_process_number,
    output reg arrival_to_has_record,
    output reg [11:0] arrival_to_ticket,
    output reg [2:0] arrival_to_entry,
    output reg [3:0] arrival_to_room,
    output reg [7:0] arrival_to_wait,
    output reg [1:0] arrival_pdsch_tbs,
    output reg [1:0] arrival_pdsch_ack,
    output reg [1:0] arrival_pdsch_ndi,
    output reg [7:0] arrival_pdsch_cbg_0,
    output reg [3:0] arrival_pdsch_cbg_1,
    output reg [3:0] arrival_pdsch_cbgs_0,
    output reg [2:0] arrival_pdsch_cbgs_1,
    output reg arrival_pdsch_pending,
    output reg release_valid,
    output reg [3:0] release_cell,
    output reg [2:0] release_index,
    output reg [6:0] release_k1
);
    localparam [1:0] one_ack_tbs = 2'h1;
    localparam [1:0] one_ack_ack = 2'h1;
    localparam [1:0] one_ack_ndi = 2'h0;
    localparam [7:0] one_ack_cbg_0 = 8'h0;
    localparam [3:0] one_ack_cbg_1 = 4'h0;
    localparam [3:0] one_ack_cbgs_0 = 4'h0;
    localparam [2:0] one_ack_cbgs_1 = 3'h0;
    localparam one_ack_pending = 1'h0;
    localparam [3:0] Ingesting_Idle = 4'd0;
    localparam [3:0] Ingesting_Schedule = 4'd1;
    localparam [3:0] Ingesting_Feedback = 4'd2;
    localparam [3:0] Ingesting_LookUp = 4'd3;
    localparam [3:0] Ingesting_Check = 4'd4;
    localparam [3:0] Ingesting_Pdsch = 4'd5;
    localparam [3:0] Ingesting_Add = 4'd6;
    localparam [3:0] Ingesting_Commit = 4'd7;
    localparam [3:0] Ingesting_Refuse = 4'd8;

    reg [3:0] state, state_next;
    reg [3:0] schedule_cell, schedule_cell_next;
    reg [5:0] schedule_row, schedule_row_next;
    reg [6:0] schedule_timing, schedule_timing_next;
    reg [2:0] schedule_pri, schedule_pri_next;
    reg [4:0] schedule_process, schedule_process_next;
    reg [2:0] schedule_index, schedule_index_next;
    reg schedule_fallback, schedule_fallback_next;
    reg schedule_release, schedule_release_next;
    reg schedule_has_pdsch, schedule_has_pdsch_next;
    reg schedule_ends_occasion, schedule_ends_occasion_next;
    reg [4:0] feedback_counter_dai, feedback_counter_dai_next;
    reg [4:0] feedback_total_dai, feedback_total_dai_next;
    reg feedback_group, feedback_group_next;
    reg feedback_nfi, feedback_nfi_next;
    reg feedback_both_groups, feedback_both_groups_next;
    reg feedback_other_nfi, feedback_other_nfi_next;
    reg [1:0] feedback_other_total_dai, feedback_other_total_dai_next;
    reg feedback_one_shot, feedback_one_shot_next;
    reg feedback_names_sps, feedback_names_sps_next;
    reg [2:0] feedback_sps_index, feedback_sps_index_next;
    reg [10:0] feedback_tag, feedback_tag_next;
    reg [1:0] pdsch_tbs, pdsch_tbs_next;
    reg [1:0] pdsch_ack, pdsch_ack_next;
    reg [1:0] pdsch_ndi, pdsch_ndi_next;
    reg [7:0] pdsch_cbg_0, pdsch_cbg_0_next;
    reg [3:0] pdsch_cbg_1, pdsch_cbg_1_next;
    reg [3:0] pdsch_cbgs_0, pdsch_cbgs_0_next;
    reg [2:0] pdsch_cbgs_1, pdsch_cbgs_1_next;
    reg pdsch_pending, pdsch_pending_next;
    reg [2:0] entry_index, entry_index_next;
    reg was_last_entry, was_last_entry_next;
    reg is_kept, is_kept_next;
    reg [6:0] k1_slots, k1_slots_next;
    reg k1_numeric, k1_numeric_next;
    reg [7:0] last_k0;
    reg grouped;
    reg own;
    reg may_lend;
    reg requests;
    reg [31:0] as_schedule_word;
    wire [3:0] as_schedule_fields_cell;
    wire [5:0] as_schedule_fields_row;
    wire [6:0] as_schedule_fields_timing;
    wire [2:0] as_schedule_fields_pri;
    wire [4:0] as_schedule_fields_process;
    wire [2:0] as_schedule_fields_index;
    wire as_schedule_fields_fallback;
    wire as_schedule_fields_release;
    wire as_schedule_fields_has_pdsch;
    wire as_schedule_fields_ends_occasion;
    reg [31:0] as_feedback_word;
    wire [4:0] as_feedback_fields_counter_dai;
    wire [4:0] as_feedback_fields_total_dai;
    wire as_feedback_fields_group;
    wire as_feedback_fields_nfi;
    wire as_feedback_fields_both_groups;
    wire as_feedback_fields_other_nfi;
    wire [1:0] as_feedback_fields_other_total_dai;
    wire as_feedback_fields_one_shot;
    wire as_feedback_fields_names_sps;
    wire [2:0] as_feedback_fields_sps_index;
    wire [10:0] as_feedback_fields_tag;
    reg [31:0] as_pdsch_word;
    wire [1:0] as_pdsch_fields_tbs;
    wire [1:0] as_pdsch_fields_ack;
    wire [1:0] as_pdsch_fields_ndi;
    wire [7:0] as_pdsch_fields_cbg_0;
    wire [3:0] as_pdsch_fields_cbg_1;
    wire [3:0] as_pdsch_fields_cbgs_0;
    wire [2:0] as_pdsch_fields_cbgs_1;
    wire as_pdsch_fields_pending;
    reg k1_table_load_valid;
    reg [3:0] k1_table_load_table;
    reg [16:0] k1_table_load_address;
    reg [31:0] k1_table_load_word;
    reg [16:0] k1_table_address;
    wire [6:0] k1_table_word_slots;
    wire k1_table_word_numeric;
    reg cell_table_load_valid;
    reg [3:0] cell_table_load_table;
    reg [16:0] cell_table_load_address;
    reg [31:0] cell_table_load_word;
    reg [16:0] cell_table_address;
    wire [4:0] cell_table_word_last_process;
    wire [5:0] cell_table_word_last_row;
    wire cell_table_word_two_code_words;
    wire [3:0] cell_table_word_cbgs;
    reg row_table_load_valid;
    reg [3:0] row_table_load_table;
    reg [16:0] row_table_load_address;
    reg [31:0] row_table_load_word;
    reg [16:0] row_table_address;
    wire [2:0] row_table_word_last_entry;
    wire [7:0] row_table_word_last_k0;
    wire row_table_word_second;
    wire [3:0] row_table_word_bundles;
    wire [3:0] row_table_word_positions;
    reg entry_table_load_valid;
    reg [3:0] entry_table_load_table;
    reg [16:0] entry_table_load_address;
    reg [31:0] entry_table_load_word;
    reg [16:0] entry_table_address;
    wire [7:0] entry_table_word_k0;
    wire [2:0] entry_table_word_bundle;
    reg tally_start;
    reg tally_add;
    reg [3:0] tally_schedule_cell;
    reg [5:0] tally_schedule_row;
    reg [6:0] tally_schedule_timing;
    reg [2:0] tally_schedule_pri;
    reg [4:0] tally_schedule_process;
    reg [2:0] tally_schedule_index;
    reg tally_schedule_fallback;
    reg tally_schedule_release;
    reg tally_schedule_has_pdsch;
    reg tally_schedule_ends_occasion;
    reg [4:0] tally_serving_last_process;
    reg [5:0] tally_serving_last_row;
    reg tally_serving_two_code_words;
    reg [3:0] tally_serving_cbgs;
    reg [7:0] tally_entry_k0;
    reg [2:0] tally_entry_bundle;
    reg [1:0] tally_pdsch_tbs;
    reg [1:0] tally_pdsch_ack;
    reg [1:0] tally_pdsch_ndi;
    reg [7:0] tally_pdsch_cbg_0;
    reg [3:0] tally_pdsch_cbg_1;
    reg [3:0] tally_pdsch_cbgs_0;
    reg [2:0] tally_pdsch_cbgs_1;
    reg tally_pdsch_pending;
    wire tally_too_wide;
    wire [2:0] tally_number;
    wire [4:0] tally_harq_process;
    wire [7:0] tally_totals_received;
    wire [23:0] tally_totals_bundle_of;
    wire [7:0] tally_totals_filled;
    wire tally_totals_has_cbgs;
    wire tally_totals_two_tbs;
    wire [31:0] tally_totals_owned;

    harq_ingest_as_schedule as_schedule (
        .word(as_schedule_word),
        .fields_cell(as_schedule_fields_cell),
        .fields_row(as_schedule_fields_row),
        .fields_timing(as_schedule_fields_timing),
        .fields_pri(as_schedule_fields_pri),
        .fields_process(as_schedule_fields_process),
        .fields_index(as_schedule_fields_index),
        .fields_fallback(as_schedule_fields_fallback),
        .fields_release(as_schedule_fields_release),
        .fields_has_pdsch(as_schedule_fields_has_pdsch),
        .fields_ends_occasion(as_schedule_fields_ends_occasion)
    );

    harq_ingest_as_feedback as_feedback (
        .word(as_feedback_word),
        .fields_counter_dai(as_feedback_fields_counter_dai),
        .fields_total_dai(as_feedback_fields_total_dai),
        .fields_group(as_feedback_fields_group),
        .fields_nfi(as_feedback_fields_nfi),
        .fields_both_groups(as_feedback_fields_both_groups),
        .fields_other_nfi(as_feedback_fields_other_nfi),
        .fields_other_total_dai(as_feedback_fields_other_total_dai),
        .fields_one_shot(as_feedback_fields_one_shot),
        .fields_names_sps(as_feedback_fields_names_sps),
        .fields_sps_index(as_feedback_fields_sps_index),
        .fields_tag(as_feedback_fields_tag)
    );

    harq_ingest_as_pdsch as_pdsch (
        .word(as_pdsch_word),
        .fields_tbs(as_pdsch_fields_tbs),
        .fields_ack(as_pdsch_fields_ack),
        .fields_ndi(as_pdsch_fields_ndi),
        .fields_cbg_0(as_pdsch_fields_cbg_0),
        .fields_cbg_1(as_pdsch_fields_cbg_1),
        .fields_cbgs_0(as_pdsch_fields_cbgs_0),
        .fields_cbgs_1(as_pdsch_fields_cbgs_1),
        .fields_pending(as_pdsch_fields_pending)
    );

    harq_ingest_k1_table k1_table (
        .aclk(aclk),
        .load_valid(k1_table_load_valid),
        .load_table(k1_table_load_table),
        .load_address(k1_table_load_address),
        .load_word(k1_table_load_word),
        .address(k1_table_address),
        .word_slots(k1_table_word_slots),
        .word_numeric(k1_table_word_numeric)
    );

    harq_ingest_cell_table cell_table (
        .aclk(aclk),
        .load_valid(cell_table_load_valid),
        .load_table(cell_table_load_table),
        .load_address(cell_table_load_address),
        .load_word(cell_table_load_word),
        .address(cell_table_address),
        .word_last_process(cell_table_word_last_process),
        .word_last_row(cell_table_word_last_row),
        .word_two_code_words(cell_table_word_two_code_words),
        .word_cbgs(cell_table_word_cbgs)
    );

    harq_ingest_row_table row_table (
        .aclk(aclk),
        .load_valid(row_table_load_valid),
        .load_table(row_table_load_table),
        .load_address(row_table_load_address),
        .load_word(row_table_load_word),
        .address(row_table_address),
        .word_last_entry(row_table_word_last_entry),
        .word_last_k0(row_table_word_last_k0),
        .word_second(row_table_word_second),
        .word_bundles(row_table_word_bundles),
        .word_positions(row_table_word_positions)
    );

    harq_ingest_entry_table entry_table (
        .aclk(aclk),
        .load_valid(entry_table_load_valid),
        .load_table(entry_table_load_table),
        .load_address(entry_table_load_address),
        .load_word(entry_table_load_word),
        .address(entry_table_address),
        .word_k0(entry_table_word_k0),
        .word_bundle(entry_table_word_bundle)
    );

    harq_ingest_tally tally (
        .aclk(aclk),
        .start(tally_start),
        .add(tally_add),
        .schedule_cell(tally_schedule_cell),
        .schedule_row(tally_schedule_row),
        .schedule_timing(tally_schedule_timing),
        .schedule_pri(tally_schedule_pri),
        .schedule_process(tally_schedule_process),
        .schedule_index(tally_schedule_index),
        .schedule_fallback(tally_schedule_fallback),
        .schedule_release(tally_schedule_release),
        .schedule_has_pdsch(tally_schedule_has_pdsch),
        .schedule_ends_occasion(tally_schedule_ends_occasion),
        .serving_last_process(tally_serving_last_process),
        .serving_last_row(tally_serving_last_row),
        .serving_two_code_words(tally_serving_two_code_words),
        .serving_cbgs(tally_serving_cbgs),
        .entry_k0(tally_entry_k0),
        .entry_bundle(tally_entry_bundle),
        .pdsch_tbs(tally_pdsch_tbs),
        .pdsch_ack(tally_pdsch_ack),
        .pdsch_ndi(tally_pdsch_ndi),
        .pdsch_cbg_0(tally_pdsch_cbg_0),
        .pdsch_cbg_1(tally_pdsch_cbg_1),
        .pdsch_cbgs_0(tally_pdsch_cbgs_0),
        .pdsch_cbgs_1(tally_pdsch_cbgs_1),
        .pdsch_pending(tally_pdsch_pending),
        .too_wide(tally_too_wide),
        .number(tally_number),
        .harq_process(tally_harq_process),
        .totals_received(tally_totals_received),
        .totals_bundle_of(tally_totals_bundle_of),
        .totals_filled(tally_totals_filled),
        .totals_has_cbgs(tally_totals_has_cbgs),
        .totals_two_tbs(tally_totals_two_tbs),
        .totals_owned(tally_totals_owned)
    );

    always @(*) begin
        state_next = state;
        schedule_cell_next = schedule_cell;
        schedule_row_next = schedule_row;
        schedule_timing_next = schedule_timing;
        schedule_pri_next = schedule_pri;
        schedule_process_next = schedule_process;
        schedule_index_next = schedule_index;
        schedule_fallback_next = schedule_fallback;
        schedule_release_next = schedule_release;
        schedule_has_pdsch_next = schedule_has_pdsch;
        schedule_ends_occasion_next = schedule_ends_occasion;
        feedback_counter_dai_next = feedback_counter_dai;
        feedback_total_dai_next = feedback_total_dai;
        feedback_group_next = feedback_group;
        feedback_nfi_next = feedback_nfi;
        feedback_both_groups_next = feedback_both_groups;
        feedback_other_nfi_next = feedback_other_nfi;
        feedback_other_total_dai_next = feedback_other_total_dai;
        feedback_one_shot_next = feedback_one_shot;
        feedback_names_sps_next = feedback_names_sps;
        feedback_sps_index_next = feedback_sps_index;
        feedback_tag_next = feedback_tag;
        pdsch_tbs_next = pdsch_tbs;
        pdsch_ack_next = pdsch_ack;
        pdsch_ndi_next = pdsch_ndi;
        pdsch_cbg_0_next = pdsch_cbg_0;
        pdsch_cbg_1_next = pdsch_cbg_1;
        pdsch_cbgs_0_next = pdsch_cbgs_0;
        pdsch_cbgs_1_next = pdsch_cbgs_1;
        pdsch_pending_next = pdsch_pending;
        entry_index_next = entry_index;
        was_last_entry_next = was_last_entry;
        is_kept_next = is_kept;
        as_schedule_word = word;
        as_feedback_word = word;
        as_pdsch_word = word;
        k1_table_load_valid = load_valid;
        k1_table_load_table = load_table;
        k1_table_load_address = load_address;
        k1_table_load_word = load_word;
        cell_table_load_valid = load_valid;
        cell_table_load_table = load_table;
        cell_table_load_address = load_address;
        cell_table_load_word = load_word;
        row_table_load_valid = load_valid;
        row_table_load_table = load_table;
        row_table_load_address = load_address;
        row_table_load_word = load_word;
        entry_table_load_valid = load_valid;
        entry_table_load_table = load_table;
        entry_table_load_address = load_address;
        entry_table_load_word = load_word;
        k1_table_address = (schedule_timing[2:0] << 3) | schedule_pri;
        k1_table_address = (k1_table_address & ~(1 << (6)) | ((schedule_fallback) << (6)));
        cell_table_address = schedule_cell;
        row_table_address = (schedule_cell << 6) | schedule_row;
        entry_table_address = (row_table_address << 3) | entry_index;
        tally_start = state == Ingesting_Check;
        tally_add = state == Ingesting_Add;
        tally_schedule_cell = schedule_cell;
        tally_schedule_row = schedule_row;
        tally_schedule_timing = schedule_timing;
        tally_schedule_pri = schedule_pri;
        tally_schedule_process = schedule_process;
        tally_schedule_index = schedule_index;
        tally_schedule_fallback = schedule_fallback;
        tally_schedule_release = schedule_release;
        tally_schedule_has_pdsch = schedule_has_pdsch;
        tally_schedule_ends_occasion = schedule_ends_occasion;
        tally_serving_last_process = cell_table_word_last_process;
        tally_serving_last_row = cell_table_word_last_row;
        tally_serving_two_code_words = cell_table_word_two_code_words;
        tally_serving_cbgs = cell_table_word_cbgs;
        tally_entry_k0 = entry_table_word_k0;
        tally_entry_bundle = entry_table_word_bundle;
        tally_pdsch_tbs = pdsch_tbs;
        tally_pdsch_ack = pdsch_ack;
        tally_pdsch_ndi = pdsch_ndi;
        tally_pdsch_cbg_0 = pdsch_cbg_0;
        tally_pdsch_cbg_1 = pdsch_cbg_1;
        tally_pdsch_cbgs_0 = pdsch_cbgs_0;
        tally_pdsch_cbgs_1 = pdsch_cbgs_1;
        tally_pdsch_pending = pdsch_pending;
        arriving = (state == Ingesting_Add) && (pdsch_tbs != 0);
        arrival_pdsch_tbs = pdsch_tbs;
        arrival_pdsch_ack = pdsch_ack;
        arrival_pdsch_ndi = pdsch_ndi;
        arrival_pdsch_cbg_0 = pdsch_cbg_0;
        arrival_pdsch_cbg_1 = pdsch_cbg_1;
        arrival_pdsch_cbgs_0 = pdsch_cbgs_0;
        arrival_pdsch_cbgs_1 = pdsch_cbgs_1;
        arrival_pdsch_pending = pdsch_pending;
        arrival_to_has_process = schedule_has_pdsch;
        arrival_to_process_cell = schedule_cell;
        arrival_to_process_number = tally_harq_process;
        arrival_to_has_record = 1'b1;
        arrival_to_ticket = ticket;
        arrival_to_entry = tally_number;
        arrival_to_room = cell_table_word_cbgs;
        arrival_to_wait = entry_table_word_k0;
        if (is_sps) begin
            arrival_to_wait = 0;
        end
        reader_ready = (state == Ingesting_Schedule) || (state == Ingesting_Feedback) || (state == Ingesting_Pdsch);
        reader_expects_last = ((state == Ingesting_Feedback) && ~schedule_has_pdsch) || ((state == Ingesting_Pdsch) && (entry_index == row_table_word_last_entry));
        reader_done = state == Ingesting_Commit;
        reader_bad = state == Ingesting_Refuse;
        case (state)
            Ingesting_Idle:
                begin
                end
            Ingesting_Schedule:
                begin
                    schedule_cell_next = as_schedule_fields_cell;
                    schedule_row_next = as_schedule_fields_row;
                    schedule_timing_next = as_schedule_fields_timing;
                    schedule_pri_next = as_schedule_fields_pri;
                    schedule_process_next = as_schedule_fields_process;
                    schedule_index_next = as_schedule_fields_index;
                    schedule_fallback_next = as_schedule_fields_fallback;
                    schedule_release_next = as_schedule_fields_release;
                    schedule_has_pdsch_next = as_schedule_fields_has_pdsch;
                    schedule_ends_occasion_next = as_schedule_fields_ends_occasion;
                    entry_index_next = 0;
                    if (valid) begin
                        state_next = Ingesting_Feedback;
                    end
                end
            Ingesting_Feedback:
                begin
                    feedback_counter_dai_next = as_feedback_fields_counter_dai;
                    feedback_total_dai_next = as_feedback_fields_total_dai;
                    feedback_group_next = as_feedback_fields_group;
                    feedback_nfi_next = as_feedback_fields_nfi;
                    feedback_both_groups_next = as_feedback_fields_both_groups;
                    feedback_other_nfi_next = as_feedback_fields_other_nfi;
                    feedback_other_total_dai_next = as_feedback_fields_other_total_dai;
                    feedback_one_shot_next = as_feedback_fields_one_shot;
                    feedback_names_sps_next = as_feedback_fields_names_sps;
                    feedback_sps_index_next = as_feedback_fields_sps_index;
                    feedback_tag_next = as_feedback_fields_tag;
                    if (~is_extended) begin
                        feedback_names_sps_next = 1'b0;
                        feedback_tag_next = 0;
                    end
                    if (valid) begin
                        state_next = Ingesting_LookUp;
                    end
                end
            Ingesting_LookUp:
                begin
                    state_next = Ingesting_Check;
                end
            Ingesting_Check:
                begin
                    pdsch_tbs_next = one_ack_tbs;
                    pdsch_ack_next = one_ack_ack;
                    pdsch_ndi_next = one_ack_ndi;
                    pdsch_cbg_0_next = one_ack_cbg_0;
                    pdsch_cbg_1_next = one_ack_cbg_1;
                    pdsch_cbgs_0_next = one_ack_cbgs_0;
                    pdsch_cbgs_1_next = one_ack_cbgs_1;
                    pdsch_pending_next = one_ack_pending;
                    was_last_entry_next = 1'b1;
                    if ((schedule_cell > settings_last_cell) || (schedule_row > cell_table_word_last_row) || (schedule_process > cell_table_word_last_process)) begin
                        state_next = Ingesting_Refuse;
                    end
                    else if (schedule_has_pdsch) begin
                        state_next = Ingesting_Pdsch;
                    end
                    else if (schedule_release) begin
                        state_next = Ingesting_Add;
                    end
                    else begin
                        state_next = Ingesting_Commit;
                    end
                end
            Ingesting_Pdsch:
                begin
                    pdsch_tbs_next = as_pdsch_fields_tbs;
                    pdsch_ack_next = as_pdsch_fields_ack;
                    pdsch_ndi_next = as_pdsch_fields_ndi;
                    pdsch_cbg_0_next = as_pdsch_fields_cbg_0;
                    pdsch_cbg_1_next = as_pdsch_fields_cbg_1;
                    pdsch_cbgs_0_next = as_pdsch_fields_cbgs_0;
                    pdsch_cbgs_1_next = as_pdsch_fields_cbgs_1;
                    pdsch_pending_next = as_pdsch_fields_pending;
                    pdsch_pending_next = as_pdsch_fields_pending && is_extended;
                    was_last_entry_next = reader_expects_last;
                    if (valid) begin
                        // The table still shows this entry on the next clock, and the next entry two clocks later
                        entry_index_next = entry_index + 1;
                        state_next = Ingesting_Add;
                    end
                end
            Ingesting_Add:
                begin
                    if (tally_too_wide) begin
                        state_next = Ingesting_Refuse;
                    end
                    else if (was_last_entry) begin
                        state_next = Ingesting_Commit;
                    end
                    else begin
                        state_next = Ingesting_Pdsch;
                    end
                end
            Ingesting_Commit:
                begin
                    state_next = Ingesting_Idle;
                end
            default:
                begin
                    // Ingesting_Refuse
                    state_next = Ingesting_Idle;
                end
        endcase
        if (start) begin
            state_next = Ingesting_Schedule;
        end
        // K1 counts from the row's last entry, or from now for an SPS PDSCH and a DCI without PDSCH
        if (is_sps) begin
            k1_slots_next = schedule_timing;
            k1_numeric_next = 1'b1;
        end
        else begin
            k1_slots_next = k1_table_word_slots;
            k1_numeric_next = k1_table_word_numeric;
        end
        if (schedule_has_pdsch && ~is_sps) begin
            last_k0 = row_table_word_last_k0;
        end
        else begin
            last_k0 = 0;
        end
        release_valid = reader_done && feedback_names_sps && k1_numeric;
        release_cell = schedule_cell;
        release_index = feedback_sps_index;
        release_k1 = k1_slots;
        if ((state == Ingesting_Check) || arriving) begin
            is_kept_next = ~is_sps || arriving;
        end
        has_record = is_kept;
        record_remaining = last_k0 + k1_slots;
        record_k1 = k1_slots;
        record_waiting = ~k1_numeric && ~settings_type1;
        record_past = ~k1_numeric && settings_type1;
        record_due = 1'b0;
        record_reached = 1'b0;
        record_stale = 1'b0;
        record_carried = 1'b0;
        record_back = 0;
        record_sps = is_sps;
        record_counted = schedule_has_pdsch || schedule_release;
        record_lone = schedule_fallback && (feedback_counter_dai == 0) && (schedule_release || (schedule_cell == 0));
        record_ends_occasion = schedule_ends_occasion;
        record_fallback = schedule_fallback;
        record_cell = schedule_cell;
        record_row = schedule_row;
        record_pri = schedule_pri;
        record_tag = feedback_tag;
        record_index = schedule_index;
        record_one_shot = feedback_one_shot;
        record_counter_dai = feedback_counter_dai;
        record_total_dai = feedback_total_dai;
        record_group = feedback_group;
        record_both_groups = feedback_both_groups;
        record_other_total_dai = feedback_other_total_dai;
        grouped = settings_enhanced && record_counted && ~is_sps;
        record_lends = 0;
        record_gives = 0;
        record_nfi = 0;
        record_in_group = 0;
        may_lend = schedule_has_pdsch || ~settings_pri_match;
        own = feedback_group == 1'b0;
        requests = feedback_one_shot || ((own || feedback_both_groups) && may_lend);
        record_lends = (record_lends & ~(1 << (0)) | ((k1_numeric && ~is_sps && requests) << (0)));
        record_gives = (record_gives & ~(1 << (0)) | ((grouped && ~schedule_fallback && (own || settings_other_group_fields)) << (0)));
        record_nfi = (record_nfi & ~(1 << (0)) | (((own && feedback_nfi) || (~own && feedback_other_nfi)) << (0)));
        record_in_group = (record_in_group & ~(1 << (0)) | (((grouped && own) || record_gives[0]) << (0)));
        own = feedback_group == 1'b1;
        requests = feedback_one_shot || ((own || feedback_both_groups) && may_lend);
        record_lends = (record_lends & ~(1 << (1)) | ((k1_numeric && ~is_sps && requests) << (1)));
        record_gives = (record_gives & ~(1 << (1)) | ((grouped && ~schedule_fallback && (own || settings_other_group_fields)) << (1)));
        record_nfi = (record_nfi & ~(1 << (1)) | (((own && feedback_nfi) || (~own && feedback_other_nfi)) << (1)));
        record_in_group = (record_in_group & ~(1 << (1)) | (((grouped && own) || record_gives[1]) << (1)));
        record_per_cbg = tally_totals_has_cbgs || (settings_type1 && (cell_table_word_cbgs != 0));
        if (record_per_cbg) begin
            record_stride = cell_table_word_cbgs;
        end
        else begin
            record_stride = row_table_word_bundles;
        end
        record_second = tally_totals_has_cbgs || row_table_word_second;
        record_positions = row_table_word_positions;
        record_ticket = ticket;
        record_received = tally_totals_received;
        record_bundle_of = tally_totals_bundle_of;
        record_filled = tally_totals_filled;
        record_two_tbs = tally_totals_two_tbs;
        record_owned = tally_totals_owned;
    end

    wire unused_fields = &{1'b0,
        settings_bundle_pucch, settings_bundle_pusch, settings_ul_dai_per_group, settings_dai_mask,
        settings_interleave};

    always @(posedge aclk) begin
        state <= state_next;
        schedule_cell <= schedule_cell_next;
        schedule_row <= schedule_row_next;
        schedule_timing <= schedule_timing_next;
        schedule_pri <= schedule_pri_next;
        schedule_process <= schedule_process_next;
        schedule_index <= schedule_index_next;
        schedule_fallback <= schedule_fallback_next;
        schedule_release <= schedule_release_next;
        schedule_has_pdsch <= schedule_has_pdsch_next;
        schedule_ends_occasion <= schedule_ends_occasion_next;
        feedback_counter_dai <= feedback_counter_dai_next;
        feedback_total_dai <= feedback_total_dai_next;
        feedback_group <= feedback_group_next;
        feedback_nfi <= feedback_nfi_next;
        feedback_both_groups <= feedback_both_groups_next;
        feedback_other_nfi <= feedback_other_nfi_next;
        feedback_other_total_dai <= feedback_other_total_dai_next;
        feedback_one_shot <= feedback_one_shot_next;
        feedback_names_sps <= feedback_names_sps_next;
        feedback_sps_index <= feedback_sps_index_next;
        feedback_tag <= feedback_tag_next;
        pdsch_tbs <= pdsch_tbs_next;
        pdsch_ack <= pdsch_ack_next;
        pdsch_ndi <= pdsch_ndi_next;
        pdsch_cbg_0 <= pdsch_cbg_0_next;
        pdsch_cbg_1 <= pdsch_cbg_1_next;
        pdsch_cbgs_0 <= pdsch_cbgs_0_next;
        pdsch_cbgs_1 <= pdsch_cbgs_1_next;
        pdsch_pending <= pdsch_pending_next;
        entry_index <= entry_index_next;
        was_last_entry <= was_last_entry_next;
        is_kept <= is_kept_next;
        k1_slots <= k1_slots_next;
        k1_numeric <= k1_numeric_next;
        if (!aresetn) begin
            state <= Ingesting_Idle;
        end
    end
endmodule

module harq_late_as_decoded (
    input wire [31:0] word,
    output reg [1:0] fields_tbs,
    output reg [1:0] fields_ack,
    output reg [7:0] fields_cbg_0,
    output reg [3:0] fields_cbg_1,
    output reg [3:0] fields_cbgs_0,
    output reg [2:0] fields_cbgs_1,
    output reg [3:0] fields_cell,
    output reg [4:0] fields_process
);
    always @(*) begin
        fields_tbs = word[1:0];
        fields_ack = word[3:2];
        fields_cbg_0 = word[11:4];
        fields_cbg_1 = word[15:12];
        fields_cbgs_0 = word[19:16];
        fields_cbgs_1 = word[22:20];
        fields_cell = word[26:23];
        fields_process = word[31:27];
    end
endmodule

module harq_late_found (
    input wire aclk,
    input wire [1:0] d_tbs,
    input wire [1:0] d_ack,
    input wire [7:0] d_cbg_0,
    input wire [3:0] d_cbg_1,
    input wire [3:0] d_cbgs_0,
    input wire [2:0] d_cbgs_1,
    input wire [3:0] d_cell,
    input wire [4:0] d_process,
    output reg [1:0] q_tbs,
    output reg [1:0] q_ack,
    output reg [7:0] q_cbg_0,
    output reg [3:0] q_cbg_1,
    output reg [3:0] q_cbgs_0,
    output reg [2:0] q_cbgs_1,
    output reg [3:0] q_cell,
    output reg [4:0] q_process
);
    reg [1:0] stage_0_tbs, stage_0_tbs_next;
    reg [1:0] stage_0_ack, stage_0_ack_next;
    reg [7:0] stage_0_cbg_0, stage_0_cbg_0_next;
    reg [3:0] stage_0_cbg_1, stage_0_cbg_1_next;
    reg [3:0] stage_0_cbgs_0, stage_0_cbgs_0_next;
    reg [2:0] stage_0_cbgs_1, stage_0_cbgs_1_next;
    reg [3:0] stage_0_cell, stage_0_cell_next;
    reg [4:0] stage_0_process, stage_0_process_next;
    reg [1:0] stage_1_tbs, stage_1_tbs_next;
    reg [1:0] stage_1_ack, stage_1_ack_next;
    reg [7:0] stage_1_cbg_0, stage_1_cbg_0_next;
    reg [3:0] stage_1_cbg_1, stage_1_cbg_1_next;
    reg [3:0] stage_1_cbgs_0, stage_1_cbgs_0_next;
    reg [2:0] stage_1_cbgs_1, stage_1_cbgs_1_next;
    reg [3:0] stage_1_cell, stage_1_cell_next;
    reg [4:0] stage_1_process, stage_1_process_next;

    always @(*) begin
        stage_0_tbs_next = d_tbs;
        stage_0_ack_next = d_ack;
        stage_0_cbg_0_next = d_cbg_0;
        stage_0_cbg_1_next = d_cbg_1;
        stage_0_cbgs_0_next = d_cbgs_0;
        stage_0_cbgs_1_next = d_cbgs_1;
        stage_0_cell_next = d_cell;
        stage_0_process_next = d_process;
        stage_1_tbs_next = stage_0_tbs;
        stage_1_ack_next = stage_0_ack;
        stage_1_cbg_0_next = stage_0_cbg_0;
        stage_1_cbg_1_next = stage_0_cbg_1;
        stage_1_cbgs_0_next = stage_0_cbgs_0;
        stage_1_cbgs_1_next = stage_0_cbgs_1;
        stage_1_cell_next = stage_0_cell;
        stage_1_process_next = stage_0_process;
        q_tbs = stage_1_tbs;
        q_ack = stage_1_ack;
        q_cbg_0 = stage_1_cbg_0;
        q_cbg_1 = stage_1_cbg_1;
        q_cbgs_0 = stage_1_cbgs_0;
        q_cbgs_1 = stage_1_cbgs_1;
        q_cell = stage_1_cell;
        q_process = stage_1_process;
    end

    always @(posedge aclk) begin
        stage_0_tbs <= stage_0_tbs_next;
        stage_0_ack <= stage_0_ack_next;
        stage_0_cbg_0 <= stage_0_cbg_0_next;
        stage_0_cbg_1 <= stage_0_cbg_1_next;
        stage_0_cbgs_0 <= stage_0_cbgs_0_next;
        stage_0_cbgs_1 <= stage_0_cbgs_1_next;
        stage_0_cell <= stage_0_cell_next;
        stage_0_process <= stage_0_process_next;
        stage_1_tbs <= stage_1_tbs_next;
        stage_1_ack <= stage_1_ack_next;
        stage_1_cbg_0 <= stage_1_cbg_0_next;
        stage_1_cbg_1 <= stage_1_cbg_1_next;
        stage_1_cbgs_0 <= stage_1_cbgs_0_next;
        stage_1_cbgs_1 <= stage_1_cbgs_1_next;
        stage_1_cell <= stage_1_cell_next;
        stage_1_process <= stage_1_process_next;
    end
endmodule

module harq_late (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    input wire [31:0] word,
    input wire [3:0] last_cell,
    output reg looking,
    output reg [3:0] process_cell,
    output reg [4:0] process_number,
    input wire [1:0] held_outcome_ack,
    input wire [1:0] held_outcome_ndi,
    input wire held_outcome_two_tbs,
    input wire [7:0] held_outcome_cbg_0,
    input wire [3:0] held_outcome_cbg_1,
    input wire held_pending,
    input wire held_has_cbgs,
    input wire [3:0] held_room,
    input wire [11:0] held_ticket,
    input wire [2:0] held_entry,
    input wire [47:0] held_known_from,
    input wire standing_used,
    input wire standing_fresh,
    input wire standing_live,
    output reg out_valid,
    output reg arrival_to_has_process,
    output reg [3:0] arrival_to_process_cell,
    output reg [4:0] arrival_to_process_number,
    output reg arrival_to_has_record,
    output reg [11:0] arrival_to_ticket,
    output reg [2:0] arrival_to_entry,
    output reg [3:0] arrival_to_room,
    output reg [7:0] arrival_to_wait,
    output reg [1:0] arrival_pdsch_tbs,
    output reg [1:0] arrival_pdsch_ack,
    output reg [1:0] arrival_pdsch_ndi,
    output reg [7:0] arrival_pdsch_cbg_0,
    output reg [3:0] arrival_pdsch_cbg_1,
    output reg [3:0] arrival_pdsch_cbgs_0,
    output reg [2:0] arrival_pdsch_cbgs_1,
    output reg arrival_pdsch_pending,
    output reg stray,
    input wire forget_strays
);
    reg [2:0] valid, valid_next;
    reg [1:0] taken_tbs, taken_tbs_next;
    reg [1:0] taken_ack, taken_ack_next;
    reg [7:0] taken_cbg_0, taken_cbg_0_next;
    reg [3:0] taken_cbg_1, taken_cbg_1_next;
    reg [3:0] taken_cbgs_0, taken_cbgs_0_next;
    reg [2:0] taken_cbgs_1, taken_cbgs_1_next;
    reg [3:0] taken_cell, taken_cell_next;
    reg [4:0] taken_process, taken_process_next;
    reg is_pending;
    reg has_its_tbs;
    reg has_its_cbgs;
    reg any_stray, any_stray_next;
    reg [31:0] as_decoded_word;
    wire [1:0] as_decoded_fields_tbs;
    wire [1:0] as_decoded_fields_ack;
    wire [7:0] as_decoded_fields_cbg_0;
    wire [3:0] as_decoded_fields_cbg_1;
    wire [3:0] as_decoded_fields_cbgs_0;
    wire [2:0] as_decoded_fields_cbgs_1;
    wire [3:0] as_decoded_fields_cell;
    wire [4:0] as_decoded_fields_process;
    reg [1:0] found_d_tbs;
    reg [1:0] found_d_ack;
    reg [7:0] found_d_cbg_0;
    reg [3:0] found_d_cbg_1;
    reg [3:0] found_d_cbgs_0;
    reg [2:0] found_d_cbgs_1;
    reg [3:0] found_d_cell;
    reg [4:0] found_d_process;
    wire [1:0] found_q_tbs;
    wire [1:0] found_q_ack;
    wire [7:0] found_q_cbg_0;
    wire [3:0] found_q_cbg_1;
    wire [3:0] found_q_cbgs_0;
    wire [2:0] found_q_cbgs_1;
    wire [3:0] found_q_cell;
    wire [4:0] found_q_process;

    harq_late_as_decoded as_decoded (
        .word(as_decoded_word),
        .fields_tbs(as_decoded_fields_tbs),
        .fields_ack(as_decoded_fields_ack),
        .fields_cbg_0(as_decoded_fields_cbg_0),
        .fields_cbg_1(as_decoded_fields_cbg_1),
        .fields_cbgs_0(as_decoded_fields_cbgs_0),
        .fields_cbgs_1(as_decoded_fields_cbgs_1),
        .fields_cell(as_decoded_fields_cell),
        .fields_process(as_decoded_fields_process)
    );

    harq_late_found found (
        .aclk(aclk),
        .d_tbs(found_d_tbs),
        .d_ack(found_d_ack),
        .d_cbg_0(found_d_cbg_0),
        .d_cbg_1(found_d_cbg_1),
        .d_cbgs_0(found_d_cbgs_0),
        .d_cbgs_1(found_d_cbgs_1),
        .d_cell(found_d_cell),
        .d_process(found_d_process),
        .q_tbs(found_q_tbs),
        .q_ack(found_q_ack),
        .q_cbg_0(found_q_cbg_0),
        .q_cbg_1(found_q_cbg_1),
        .q_cbgs_0(found_q_cbgs_0),
        .q_cbgs_1(found_q_cbgs_1),
        .q_cell(found_q_cell),
        .q_process(found_q_process)
    );

    always @(*) begin
        any_stray_next = any_stray;
        valid_next = (valid << 1) | in_valid;
        as_decoded_word = word;
        taken_tbs_next = as_decoded_fields_tbs;
        taken_ack_next = as_decoded_fields_ack;
        taken_cbg_0_next = as_decoded_fields_cbg_0;
        taken_cbg_1_next = as_decoded_fields_cbg_1;
        taken_cbgs_0_next = as_decoded_fields_cbgs_0;
        taken_cbgs_1_next = as_decoded_fields_cbgs_1;
        taken_cell_next = as_decoded_fields_cell;
        taken_process_next = as_decoded_fields_process;
        looking = valid[0];
        process_cell = taken_cell;
        process_number = taken_process;
        found_d_tbs = taken_tbs;
        found_d_ack = taken_ack;
        found_d_cbg_0 = taken_cbg_0;
        found_d_cbg_1 = taken_cbg_1;
        found_d_cbgs_0 = taken_cbgs_0;
        found_d_cbgs_1 = taken_cbgs_1;
        found_d_cell = taken_cell;
        found_d_process = taken_process;
        is_pending = (found_q_cell <= last_cell) && standing_used && held_pending;
        has_its_tbs = (found_q_tbs[1] == held_outcome_two_tbs) && (found_q_tbs[0] != held_outcome_two_tbs);
        has_its_cbgs = (found_q_cbgs_0 != 0) && (found_q_cbgs_0 <= held_room) && (~held_outcome_two_tbs || ((found_q_cbgs_1 != 0) && (found_q_cbgs_1 <= held_room)));
        out_valid = valid[2] && is_pending && has_its_tbs && (has_its_cbgs || ~held_has_cbgs);
        if (forget_strays) begin
            any_stray_next = 1'b0;
        end
        else if (valid[2] && ~out_valid) begin
            any_stray_next = 1'b1;
        end
        stray = any_stray;
        arrival_to_has_process = 1'b1;
        arrival_to_process_cell = found_q_cell;
        arrival_to_process_number = found_q_process;
        arrival_to_has_record = standing_live;
        arrival_to_ticket = held_ticket;
        arrival_to_entry = held_entry;
        arrival_to_room = held_room;
        arrival_to_wait = 0;
        arrival_pdsch_pending = 1'b0;
        arrival_pdsch_tbs = found_q_tbs;
        arrival_pdsch_ack = found_q_ack;
        arrival_pdsch_ndi = held_outcome_ndi;
        arrival_pdsch_cbg_0 = found_q_cbg_0;
        arrival_pdsch_cbg_1 = found_q_cbg_1;
        if (held_has_cbgs) begin
            arrival_pdsch_cbgs_0 = found_q_cbgs_0;
            arrival_pdsch_cbgs_1 = found_q_cbgs_1;
        end
        else begin
            arrival_pdsch_cbgs_0 = 0;
            arrival_pdsch_cbgs_1 = 0;
        end
    end

    wire unused_fields = &{1'b0,
        held_outcome_ack, held_outcome_cbg_0, held_outcome_cbg_1, held_known_from,
        standing_fresh};

    always @(posedge aclk) begin
        valid <= valid_next;
        taken_tbs <= taken_tbs_next;
        taken_ack <= taken_ack_next;
        taken_cbg_0 <= taken_cbg_0_next;
        taken_cbg_1 <= taken_cbg_1_next;
        taken_cbgs_0 <= taken_cbgs_0_next;
        taken_cbgs_1 <= taken_cbgs_1_next;
        taken_cell <= taken_cell_next;
        taken_process <= taken_process_next;
        any_stray <= any_stray_next;
        if (!aresetn) begin
            valid <= 3'h0;
        end
    end
endmodule

module harq_verdict_cbg (
    input wire ack,
    input wire [7:0] passed,
    input wire [3:0] count,
    input wire [3:0] room,
    output reg [7:0] bits
);
    localparam [7:0] ones = 8'hff;

    reg [7:0] beyond_count;
    reg [7:0] beyond_room;

    always @(*) begin
        beyond_count = ones << count;
        beyond_room = ones << room;
        if (ack && (count == 0)) begin
            // A TB without CBGs repeats its bit
            bits = $unsigned(~beyond_room);
        end
        else if (~ack && ((passed | beyond_count) == ones)) begin
            // Every CBG passed, yet the TB failed
            bits = 0;
        end
        else begin
            bits = passed & $unsigned(~beyond_count);
        end
    end
endmodule

module harq_verdict (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire arrival_to_has_process,
    input wire [3:0] arrival_to_process_cell,
    input wire [4:0] arrival_to_process_number,
    input wire arrival_to_has_record,
    input wire [11:0] arrival_to_ticket,
    input wire [2:0] arrival_to_entry,
    input wire [3:0] arrival_to_room,
    input wire [7:0] arrival_to_wait,
    input wire [1:0] arrival_pdsch_tbs,
    input wire [1:0] arrival_pdsch_ack,
    input wire [1:0] arrival_pdsch_ndi,
    input wire [7:0] arrival_pdsch_cbg_0,
    input wire [3:0] arrival_pdsch_cbg_1,
    input wire [3:0] arrival_pdsch_cbgs_0,
    input wire [2:0] arrival_pdsch_cbgs_1,
    input wire arrival_pdsch_pending,
    output reg reception_to_has_process,
    output reg [3:0] reception_to_process_cell,
    output reg [4:0] reception_to_process_number,
    output reg reception_to_has_record,
    output reg [11:0] reception_to_ticket,
    output reg [2:0] reception_to_entry,
    output reg [3:0] reception_to_room,
    output reg [7:0] reception_to_wait,
    output reg [1:0] reception_outcome_ack,
    output reg [1:0] reception_outcome_ndi,
    output reg reception_outcome_two_tbs,
    output reg [7:0] reception_outcome_cbg_0,
    output reg [3:0] reception_outcome_cbg_1,
    output reg reception_pending,
    output reg [3:0] reception_cbgs
);
    reg kept_to_has_process, kept_to_has_process_next;
    reg [3:0] kept_to_process_cell, kept_to_process_cell_next;
    reg [4:0] kept_to_process_number, kept_to_process_number_next;
    reg kept_to_has_record, kept_to_has_record_next;
    reg [11:0] kept_to_ticket, kept_to_ticket_next;
    reg [2:0] kept_to_entry, kept_to_entry_next;
    reg [3:0] kept_to_room, kept_to_room_next;
    reg [7:0] kept_to_wait, kept_to_wait_next;
    reg [1:0] kept_outcome_ack, kept_outcome_ack_next;
    reg [1:0] kept_outcome_ndi, kept_outcome_ndi_next;
    reg kept_outcome_two_tbs, kept_outcome_two_tbs_next;
    reg [7:0] kept_outcome_cbg_0, kept_outcome_cbg_0_next;
    reg [3:0] kept_outcome_cbg_1, kept_outcome_cbg_1_next;
    reg kept_pending, kept_pending_next;
    reg [3:0] kept_cbgs, kept_cbgs_next;
    reg for_process, for_process_next;
    reg for_record, for_record_next;
    reg cbg_0_ack;
    reg [7:0] cbg_0_passed;
    reg [3:0] cbg_0_count;
    reg [3:0] cbg_0_room;
    wire [7:0] cbg_0_bits;
    reg cbg_1_ack;
    reg [7:0] cbg_1_passed;
    reg [3:0] cbg_1_count;
    reg [3:0] cbg_1_room;
    wire [7:0] cbg_1_bits;

    harq_verdict_cbg cbg_0 (
        .ack(cbg_0_ack),
        .passed(cbg_0_passed),
        .count(cbg_0_count),
        .room(cbg_0_room),
        .bits(cbg_0_bits)
    );

    harq_verdict_cbg cbg_1 (
        .ack(cbg_1_ack),
        .passed(cbg_1_passed),
        .count(cbg_1_count),
        .room(cbg_1_room),
        .bits(cbg_1_bits)
    );

    always @(*) begin
        cbg_0_passed = arrival_pdsch_cbg_0;
        cbg_0_count = arrival_pdsch_cbgs_0;
        cbg_1_passed = arrival_pdsch_cbg_1;
        cbg_1_count = arrival_pdsch_cbgs_1;
        cbg_0_ack = arrival_pdsch_ack[0];
        cbg_0_room = arrival_to_room;
        cbg_1_ack = arrival_pdsch_ack[1];
        cbg_1_room = arrival_to_room;
        for_process_next = valid && arrival_to_has_process;
        for_record_next = valid && arrival_to_has_record;
        kept_to_has_process_next = arrival_to_has_process;
        kept_to_process_cell_next = arrival_to_process_cell;
        kept_to_process_number_next = arrival_to_process_number;
        kept_to_has_record_next = arrival_to_has_record;
        kept_to_ticket_next = arrival_to_ticket;
        kept_to_entry_next = arrival_to_entry;
        kept_to_room_next = arrival_to_room;
        kept_to_wait_next = arrival_to_wait;
        kept_pending_next = arrival_pdsch_pending;
        kept_outcome_two_tbs_next = arrival_pdsch_tbs == 2;
        kept_outcome_cbg_0_next = cbg_0_bits;
        if (arrival_pdsch_tbs == 2) begin
            kept_outcome_ack_next = arrival_pdsch_ack;
            kept_outcome_ndi_next = arrival_pdsch_ndi;
            kept_outcome_cbg_1_next = cbg_1_bits[3:0];
            kept_cbgs_next = arrival_pdsch_cbgs_0 + arrival_pdsch_cbgs_1;
        end
        else begin
            kept_outcome_ack_next = arrival_pdsch_ack[0];
            kept_outcome_ndi_next = arrival_pdsch_ndi[0];
            kept_outcome_cbg_1_next = 0;
            kept_cbgs_next = arrival_pdsch_cbgs_0;
        end
        reception_to_has_process = kept_to_has_process;
        reception_to_process_cell = kept_to_process_cell;
        reception_to_process_number = kept_to_process_number;
        reception_to_has_record = kept_to_has_record;
        reception_to_ticket = kept_to_ticket;
        reception_to_entry = kept_to_entry;
        reception_to_room = kept_to_room;
        reception_to_wait = kept_to_wait;
        reception_outcome_ack = kept_outcome_ack;
        reception_outcome_ndi = kept_outcome_ndi;
        reception_outcome_two_tbs = kept_outcome_two_tbs;
        reception_outcome_cbg_0 = kept_outcome_cbg_0;
        reception_outcome_cbg_1 = kept_outcome_cbg_1;
        reception_pending = kept_pending;
        reception_cbgs = kept_cbgs;
        reception_to_has_process = for_process;
        reception_to_has_record = for_record;
    end

    always @(posedge aclk) begin
        kept_to_has_process <= kept_to_has_process_next;
        kept_to_process_cell <= kept_to_process_cell_next;
        kept_to_process_number <= kept_to_process_number_next;
        kept_to_has_record <= kept_to_has_record_next;
        kept_to_ticket <= kept_to_ticket_next;
        kept_to_entry <= kept_to_entry_next;
        kept_to_room <= kept_to_room_next;
        kept_to_wait <= kept_to_wait_next;
        kept_outcome_ack <= kept_outcome_ack_next;
        kept_outcome_ndi <= kept_outcome_ndi_next;
        kept_outcome_two_tbs <= kept_outcome_two_tbs_next;
        kept_outcome_cbg_0 <= kept_outcome_cbg_0_next;
        kept_outcome_cbg_1 <= kept_outcome_cbg_1_next;
        kept_pending <= kept_pending_next;
        kept_cbgs <= kept_cbgs_next;
        for_process <= for_process_next;
        for_record <= for_record_next;
        if (!aresetn) begin
            for_process <= 1'h0;
            for_record <= 1'h0;
        end
    end
endmodule

module harq_processes_ram (
    input wire aclk,
    input wire write_enable,
    input wire [8:0] write_address,
    input wire [85:0] write_data,
    input wire read_enable,
    input wire [8:0] read_address,
    output reg [85:0] read_data
);
    (* ram_style = "block" *) reg [85:0] words [0:511];
    reg [85:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[8:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[8:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_processes (
    input wire aclk,
    input wire clear,
    input wire advance,
    input wire [8:0] elapsed,
    input wire [7:0] ahead,
    input wire reception_to_has_process,
    input wire [3:0] reception_to_process_cell,
    input wire [4:0] reception_to_process_number,
    input wire reception_to_has_record,
    input wire [11:0] reception_to_ticket,
    input wire [2:0] reception_to_entry,
    input wire [3:0] reception_to_room,
    input wire [7:0] reception_to_wait,
    input wire [1:0] reception_outcome_ack,
    input wire [1:0] reception_outcome_ndi,
    input wire reception_outcome_two_tbs,
    input wire [7:0] reception_outcome_cbg_0,
    input wire [3:0] reception_outcome_cbg_1,
    input wire reception_pending,
    input wire [3:0] reception_cbgs,
    input wire [3:0] process_cell,
    input wire [4:0] process_number,
    output reg [1:0] held_outcome_ack,
    output reg [1:0] held_outcome_ndi,
    output reg held_outcome_two_tbs,
    output reg [7:0] held_outcome_cbg_0,
    output reg [3:0] held_outcome_cbg_1,
    output reg held_pending,
    output reg held_has_cbgs,
    output reg [3:0] held_room,
    output reg [11:0] held_ticket,
    output reg [2:0] held_entry,
    output reg [47:0] held_known_from,
    output reg is_known
);
    localparam signed [31:0] process_bits = 32'sd5;

    reg [47:0] now, now_next;
    reg [47:0] report_time, report_time_next;
    reg ram_write_enable;
    reg [8:0] ram_write_address;
    reg [1:0] ram_write_data_outcome_ack;
    reg [1:0] ram_write_data_outcome_ndi;
    reg ram_write_data_outcome_two_tbs;
    reg [7:0] ram_write_data_outcome_cbg_0;
    reg [3:0] ram_write_data_outcome_cbg_1;
    reg ram_write_data_pending;
    reg ram_write_data_has_cbgs;
    reg [3:0] ram_write_data_room;
    reg [11:0] ram_write_data_ticket;
    reg [2:0] ram_write_data_entry;
    reg [47:0] ram_write_data_known_from;
    reg ram_read_enable;
    reg [8:0] ram_read_address;
    wire [1:0] ram_read_data_outcome_ack;
    wire [1:0] ram_read_data_outcome_ndi;
    wire ram_read_data_outcome_two_tbs;
    wire [7:0] ram_read_data_outcome_cbg_0;
    wire [3:0] ram_read_data_outcome_cbg_1;
    wire ram_read_data_pending;
    wire ram_read_data_has_cbgs;
    wire [3:0] ram_read_data_room;
    wire [11:0] ram_read_data_ticket;
    wire [2:0] ram_read_data_entry;
    wire [47:0] ram_read_data_known_from;

    harq_processes_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_known_from,
            ram_write_data_entry,
            ram_write_data_ticket,
            ram_write_data_room,
            ram_write_data_has_cbgs,
            ram_write_data_pending,
            ram_write_data_outcome_cbg_1,
            ram_write_data_outcome_cbg_0,
            ram_write_data_outcome_two_tbs,
            ram_write_data_outcome_ndi,
            ram_write_data_outcome_ack
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_known_from,
            ram_read_data_entry,
            ram_read_data_ticket,
            ram_read_data_room,
            ram_read_data_has_cbgs,
            ram_read_data_pending,
            ram_read_data_outcome_cbg_1,
            ram_read_data_outcome_cbg_0,
            ram_read_data_outcome_two_tbs,
            ram_read_data_outcome_ndi,
            ram_read_data_outcome_ack
        })
    );

    always @(*) begin
        now_next = now;
        if (clear) begin
            now_next = 0;
        end
        else if (advance) begin
            now_next = now + elapsed;
        end
        report_time_next = now + ahead;
        ram_write_enable = reception_to_has_process;
        ram_write_address = (reception_to_process_cell << process_bits) | reception_to_process_number;
        ram_write_data_outcome_ack = reception_outcome_ack;
        ram_write_data_outcome_ndi = reception_outcome_ndi;
        ram_write_data_outcome_two_tbs = reception_outcome_two_tbs;
        ram_write_data_outcome_cbg_0 = reception_outcome_cbg_0;
        ram_write_data_outcome_cbg_1 = reception_outcome_cbg_1;
        ram_write_data_pending = reception_pending;
        ram_write_data_has_cbgs = reception_cbgs != 0;
        ram_write_data_room = reception_to_room;
        ram_write_data_ticket = reception_to_ticket;
        ram_write_data_entry = reception_to_entry;
        ram_write_data_known_from = now + reception_to_wait;
        ram_read_enable = 1'b1;
        ram_read_address = (process_cell << process_bits) | process_number;
        held_outcome_ack = ram_read_data_outcome_ack;
        held_outcome_ndi = ram_read_data_outcome_ndi;
        held_outcome_two_tbs = ram_read_data_outcome_two_tbs;
        held_outcome_cbg_0 = ram_read_data_outcome_cbg_0;
        held_outcome_cbg_1 = ram_read_data_outcome_cbg_1;
        held_pending = ram_read_data_pending;
        held_has_cbgs = ram_read_data_has_cbgs;
        held_room = ram_read_data_room;
        held_ticket = ram_read_data_ticket;
        held_entry = ram_read_data_entry;
        held_known_from = ram_read_data_known_from;
        is_known = ram_read_data_known_from <= report_time;
    end

    wire unused_fields = &{1'b0,
        reception_to_has_record};

    always @(posedge aclk) begin
        now <= now_next;
        report_time <= report_time_next;
    end
endmodule

module harq_marks_lane (
    input wire aclk,
    input wire write_enable,
    input wire [11:0] write_address,
    input wire [1:0] write_data,
    input wire read_enable,
    input wire [11:0] read_address,
    output reg [1:0] read_data
);
    (* ram_style = "distributed" *) reg [1:0] words [0:511];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[8:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[8:0]];
        end
    end
endmodule

module harq_marks_cbgs (
    input wire aclk,
    input wire write_enable,
    input wire [11:0] write_address,
    input wire [3:0] write_data,
    input wire read_enable,
    input wire [11:0] read_address,
    output reg [3:0] read_data
);
    (* ram_style = "distributed" *) reg [3:0] words [0:511];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[8:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[8:0]];
        end
    end
endmodule

module harq_marks (
    input wire aclk,
    input wire aresetn,
    input wire type1,
    input wire spatial,
    input wire reception_to_has_process,
    input wire [3:0] reception_to_process_cell,
    input wire [4:0] reception_to_process_number,
    input wire reception_to_has_record,
    input wire [11:0] reception_to_ticket,
    input wire [2:0] reception_to_entry,
    input wire [3:0] reception_to_room,
    input wire [7:0] reception_to_wait,
    input wire [1:0] reception_outcome_ack,
    input wire [1:0] reception_outcome_ndi,
    input wire reception_outcome_two_tbs,
    input wire [7:0] reception_outcome_cbg_0,
    input wire [3:0] reception_outcome_cbg_1,
    input wire reception_pending,
    input wire [3:0] reception_cbgs,
    input wire ready,
    input wire in_valid,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    output reg out_valid,
    output reg [7:0] out_record_remaining,
    output reg out_record_waiting,
    output reg out_record_past,
    output reg out_record_due,
    output reg out_record_reached,
    output reg out_record_carried,
    output reg out_record_ends_occasion,
    output reg [1:0] out_record_lends,
    output reg [2:0] out_record_pri,
    output reg [10:0] out_record_tag,
    output reg out_record_one_shot,
    output reg [2:0] out_record_index,
    output reg out_record_sps,
    output reg out_record_fallback,
    output reg out_record_counted,
    output reg out_record_lone,
    output reg [3:0] out_record_cell,
    output reg [5:0] out_record_row,
    output reg [6:0] out_record_k1,
    output reg [4:0] out_record_counter_dai,
    output reg [4:0] out_record_total_dai,
    output reg [3:0] out_record_positions,
    output reg out_record_second,
    output reg [11:0] out_record_back,
    output reg out_record_group,
    output reg out_record_both_groups,
    output reg [1:0] out_record_other_total_dai,
    output reg [1:0] out_record_gives,
    output reg [1:0] out_record_nfi,
    output reg [1:0] out_record_in_group,
    output reg out_record_stale,
    output reg [11:0] out_record_ticket,
    output reg [7:0] out_record_received,
    output reg [23:0] out_record_bundle_of,
    output reg [7:0] out_record_filled,
    output reg [3:0] out_record_stride,
    output reg out_record_two_tbs,
    output reg out_record_per_cbg,
    output reg [31:0] out_record_owned,
    output reg [7:0] acks_first_tb,
    output reg [7:0] acks_second_tb,
    output reg [3:0] acks_received_bits,
    output reg busy
);
    reg per_cbg;
    reg [7:0] second_cbgs;
    reg [1:0] valid, valid_next;
    reg [7:0] read_remaining, read_remaining_next;
    reg read_waiting, read_waiting_next;
    reg read_past, read_past_next;
    reg read_due, read_due_next;
    reg read_reached, read_reached_next;
    reg read_carried, read_carried_next;
    reg read_ends_occasion, read_ends_occasion_next;
    reg [1:0] read_lends, read_lends_next;
    reg [2:0] read_pri, read_pri_next;
    reg [10:0] read_tag, read_tag_next;
    reg read_one_shot, read_one_shot_next;
    reg [2:0] read_index, read_index_next;
    reg read_sps, read_sps_next;
    reg read_fallback, read_fallback_next;
    reg read_counted, read_counted_next;
    reg read_lone, read_lone_next;
    reg [3:0] read_cell, read_cell_next;
    reg [5:0] read_row, read_row_next;
    reg [6:0] read_k1, read_k1_next;
    reg [4:0] read_counter_dai, read_counter_dai_next;
    reg [4:0] read_total_dai, read_total_dai_next;
    reg [3:0] read_positions, read_positions_next;
    reg read_second, read_second_next;
    reg [11:0] read_back, read_back_next;
    reg read_group, read_group_next;
    reg read_both_groups, read_both_groups_next;
    reg [1:0] read_other_total_dai, read_other_total_dai_next;
    reg [1:0] read_gives, read_gives_next;
    reg [1:0] read_nfi, read_nfi_next;
    reg [1:0] read_in_group, read_in_group_next;
    reg read_stale, read_stale_next;
    reg [11:0] read_ticket, read_ticket_next;
    reg [7:0] read_received, read_received_next;
    reg [23:0] read_bundle_of, read_bundle_of_next;
    reg [7:0] read_filled, read_filled_next;
    reg [3:0] read_stride, read_stride_next;
    reg read_two_tbs, read_two_tbs_next;
    reg read_per_cbg, read_per_cbg_next;
    reg [31:0] read_owned, read_owned_next;
    reg [7:0] passed_0;
    reg [7:0] passed_1;
    reg [7:0] failed_0;
    reg [7:0] failed_1;
    reg [3:0] bundles;
    reg [7:0] bundled_remaining, bundled_remaining_next;
    reg bundled_waiting, bundled_waiting_next;
    reg bundled_past, bundled_past_next;
    reg bundled_due, bundled_due_next;
    reg bundled_reached, bundled_reached_next;
    reg bundled_carried, bundled_carried_next;
    reg bundled_ends_occasion, bundled_ends_occasion_next;
    reg [1:0] bundled_lends, bundled_lends_next;
    reg [2:0] bundled_pri, bundled_pri_next;
    reg [10:0] bundled_tag, bundled_tag_next;
    reg bundled_one_shot, bundled_one_shot_next;
    reg [2:0] bundled_index, bundled_index_next;
    reg bundled_sps, bundled_sps_next;
    reg bundled_fallback, bundled_fallback_next;
    reg bundled_counted, bundled_counted_next;
    reg bundled_lone, bundled_lone_next;
    reg [3:0] bundled_cell, bundled_cell_next;
    reg [5:0] bundled_row, bundled_row_next;
    reg [6:0] bundled_k1, bundled_k1_next;
    reg [4:0] bundled_counter_dai, bundled_counter_dai_next;
    reg [4:0] bundled_total_dai, bundled_total_dai_next;
    reg [3:0] bundled_positions, bundled_positions_next;
    reg bundled_second, bundled_second_next;
    reg [11:0] bundled_back, bundled_back_next;
    reg bundled_group, bundled_group_next;
    reg bundled_both_groups, bundled_both_groups_next;
    reg [1:0] bundled_other_total_dai, bundled_other_total_dai_next;
    reg [1:0] bundled_gives, bundled_gives_next;
    reg [1:0] bundled_nfi, bundled_nfi_next;
    reg [1:0] bundled_in_group, bundled_in_group_next;
    reg bundled_stale, bundled_stale_next;
    reg [11:0] bundled_ticket, bundled_ticket_next;
    reg [7:0] bundled_received, bundled_received_next;
    reg [23:0] bundled_bundle_of, bundled_bundle_of_next;
    reg [7:0] bundled_filled, bundled_filled_next;
    reg [3:0] bundled_stride, bundled_stride_next;
    reg bundled_two_tbs, bundled_two_tbs_next;
    reg bundled_per_cbg, bundled_per_cbg_next;
    reg [31:0] bundled_owned, bundled_owned_next;
    reg [7:0] bundled_acks_first_tb, bundled_acks_first_tb_next;
    reg [7:0] bundled_acks_second_tb, bundled_acks_second_tb_next;
    reg [3:0] bundled_acks_received_bits, bundled_acks_received_bits_next;
    reg lane_0_write_enable;
    reg [11:0] lane_0_write_address;
    reg [1:0] lane_0_write_data;
    reg lane_0_read_enable;
    reg [11:0] lane_0_read_address;
    wire [1:0] lane_0_read_data;
    reg lane_1_write_enable;
    reg [11:0] lane_1_write_address;
    reg [1:0] lane_1_write_data;
    reg lane_1_read_enable;
    reg [11:0] lane_1_read_address;
    wire [1:0] lane_1_read_data;
    reg lane_2_write_enable;
    reg [11:0] lane_2_write_address;
    reg [1:0] lane_2_write_data;
    reg lane_2_read_enable;
    reg [11:0] lane_2_read_address;
    wire [1:0] lane_2_read_data;
    reg lane_3_write_enable;
    reg [11:0] lane_3_write_address;
    reg [1:0] lane_3_write_data;
    reg lane_3_read_enable;
    reg [11:0] lane_3_read_address;
    wire [1:0] lane_3_read_data;
    reg lane_4_write_enable;
    reg [11:0] lane_4_write_address;
    reg [1:0] lane_4_write_data;
    reg lane_4_read_enable;
    reg [11:0] lane_4_read_address;
    wire [1:0] lane_4_read_data;
    reg lane_5_write_enable;
    reg [11:0] lane_5_write_address;
    reg [1:0] lane_5_write_data;
    reg lane_5_read_enable;
    reg [11:0] lane_5_read_address;
    wire [1:0] lane_5_read_data;
    reg lane_6_write_enable;
    reg [11:0] lane_6_write_address;
    reg [1:0] lane_6_write_data;
    reg lane_6_read_enable;
    reg [11:0] lane_6_read_address;
    wire [1:0] lane_6_read_data;
    reg lane_7_write_enable;
    reg [11:0] lane_7_write_address;
    reg [1:0] lane_7_write_data;
    reg lane_7_read_enable;
    reg [11:0] lane_7_read_address;
    wire [1:0] lane_7_read_data;
    reg cbgs_write_enable;
    reg [11:0] cbgs_write_address;
    reg [3:0] cbgs_write_data;
    reg cbgs_read_enable;
    reg [11:0] cbgs_read_address;
    wire [3:0] cbgs_read_data;

    harq_marks_lane lane_0 (
        .aclk(aclk),
        .write_enable(lane_0_write_enable),
        .write_address(lane_0_write_address),
        .write_data(lane_0_write_data),
        .read_enable(lane_0_read_enable),
        .read_address(lane_0_read_address),
        .read_data(lane_0_read_data)
    );

    harq_marks_lane lane_1 (
        .aclk(aclk),
        .write_enable(lane_1_write_enable),
        .write_address(lane_1_write_address),
        .write_data(lane_1_write_data),
        .read_enable(lane_1_read_enable),
        .read_address(lane_1_read_address),
        .read_data(lane_1_read_data)
    );

    harq_marks_lane lane_2 (
        .aclk(aclk),
        .write_enable(lane_2_write_enable),
        .write_address(lane_2_write_address),
        .write_data(lane_2_write_data),
        .read_enable(lane_2_read_enable),
        .read_address(lane_2_read_address),
        .read_data(lane_2_read_data)
    );

    harq_marks_lane lane_3 (
        .aclk(aclk),
        .write_enable(lane_3_write_enable),
        .write_address(lane_3_write_address),
        .write_data(lane_3_write_data),
        .read_enable(lane_3_read_enable),
        .read_address(lane_3_read_address),
        .read_data(lane_3_read_data)
    );

    harq_marks_lane lane_4 (
        .aclk(aclk),
        .write_enable(lane_4_write_enable),
        .write_address(lane_4_write_address),
        .write_data(lane_4_write_data),
        .read_enable(lane_4_read_enable),
        .read_address(lane_4_read_address),
        .read_data(lane_4_read_data)
    );

    harq_marks_lane lane_5 (
        .aclk(aclk),
        .write_enable(lane_5_write_enable),
        .write_address(lane_5_write_address),
        .write_data(lane_5_write_data),
        .read_enable(lane_5_read_enable),
        .read_address(lane_5_read_address),
        .read_data(lane_5_read_data)
    );

    harq_marks_lane lane_6 (
        .aclk(aclk),
        .write_enable(lane_6_write_enable),
        .write_address(lane_6_write_address),
        .write_data(lane_6_write_data),
        .read_enable(lane_6_read_enable),
        .read_address(lane_6_read_address),
        .read_data(lane_6_read_data)
    );

    harq_marks_lane lane_7 (
        .aclk(aclk),
        .write_enable(lane_7_write_enable),
        .write_address(lane_7_write_address),
        .write_data(lane_7_write_data),
        .read_enable(lane_7_read_enable),
        .read_address(lane_7_read_address),
        .read_data(lane_7_read_data)
    );

    harq_marks_cbgs cbgs (
        .aclk(aclk),
        .write_enable(cbgs_write_enable),
        .write_address(cbgs_write_address),
        .write_data(cbgs_write_data),
        .read_enable(cbgs_read_enable),
        .read_address(cbgs_read_address),
        .read_data(cbgs_read_data)
    );

    always @(*) begin
        valid_next = valid;
        read_remaining_next = read_remaining;
        read_waiting_next = read_waiting;
        read_past_next = read_past;
        read_due_next = read_due;
        read_reached_next = read_reached;
        read_carried_next = read_carried;
        read_ends_occasion_next = read_ends_occasion;
        read_lends_next = read_lends;
        read_pri_next = read_pri;
        read_tag_next = read_tag;
        read_one_shot_next = read_one_shot;
        read_index_next = read_index;
        read_sps_next = read_sps;
        read_fallback_next = read_fallback;
        read_counted_next = read_counted;
        read_lone_next = read_lone;
        read_cell_next = read_cell;
        read_row_next = read_row;
        read_k1_next = read_k1;
        read_counter_dai_next = read_counter_dai;
        read_total_dai_next = read_total_dai;
        read_positions_next = read_positions;
        read_second_next = read_second;
        read_back_next = read_back;
        read_group_next = read_group;
        read_both_groups_next = read_both_groups;
        read_other_total_dai_next = read_other_total_dai;
        read_gives_next = read_gives;
        read_nfi_next = read_nfi;
        read_in_group_next = read_in_group;
        read_stale_next = read_stale;
        read_ticket_next = read_ticket;
        read_received_next = read_received;
        read_bundle_of_next = read_bundle_of;
        read_filled_next = read_filled;
        read_stride_next = read_stride;
        read_two_tbs_next = read_two_tbs;
        read_per_cbg_next = read_per_cbg;
        read_owned_next = read_owned;
        bundled_remaining_next = bundled_remaining;
        bundled_waiting_next = bundled_waiting;
        bundled_past_next = bundled_past;
        bundled_due_next = bundled_due;
        bundled_reached_next = bundled_reached;
        bundled_carried_next = bundled_carried;
        bundled_ends_occasion_next = bundled_ends_occasion;
        bundled_lends_next = bundled_lends;
        bundled_pri_next = bundled_pri;
        bundled_tag_next = bundled_tag;
        bundled_one_shot_next = bundled_one_shot;
        bundled_index_next = bundled_index;
        bundled_sps_next = bundled_sps;
        bundled_fallback_next = bundled_fallback;
        bundled_counted_next = bundled_counted;
        bundled_lone_next = bundled_lone;
        bundled_cell_next = bundled_cell;
        bundled_row_next = bundled_row;
        bundled_k1_next = bundled_k1;
        bundled_counter_dai_next = bundled_counter_dai;
        bundled_total_dai_next = bundled_total_dai;
        bundled_positions_next = bundled_positions;
        bundled_second_next = bundled_second;
        bundled_back_next = bundled_back;
        bundled_group_next = bundled_group;
        bundled_both_groups_next = bundled_both_groups;
        bundled_other_total_dai_next = bundled_other_total_dai;
        bundled_gives_next = bundled_gives;
        bundled_nfi_next = bundled_nfi;
        bundled_in_group_next = bundled_in_group;
        bundled_stale_next = bundled_stale;
        bundled_ticket_next = bundled_ticket;
        bundled_received_next = bundled_received;
        bundled_bundle_of_next = bundled_bundle_of;
        bundled_filled_next = bundled_filled;
        bundled_stride_next = bundled_stride;
        bundled_two_tbs_next = bundled_two_tbs;
        bundled_per_cbg_next = bundled_per_cbg;
        bundled_owned_next = bundled_owned;
        bundled_acks_first_tb_next = bundled_acks_first_tb;
        bundled_acks_second_tb_next = bundled_acks_second_tb;
        bundled_acks_received_bits_next = bundled_acks_received_bits;
        // Type-1 gives N bits to every TB of a CBG cell, Type-2 only to a TB with CBGs
        per_cbg = (reception_cbgs != 0) || (type1 && (reception_to_room != 0));
        second_cbgs = reception_outcome_cbg_1;
        lane_0_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 0));
        lane_0_write_address = reception_to_ticket;
        lane_0_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_0_write_data = (second_cbgs[0] << 1) | reception_outcome_cbg_0[0];
        end
        lane_0_read_enable = ready;
        lane_0_read_address = in_record_ticket;
        lane_1_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 1));
        lane_1_write_address = reception_to_ticket;
        lane_1_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_1_write_data = (second_cbgs[1] << 1) | reception_outcome_cbg_0[1];
        end
        lane_1_read_enable = ready;
        lane_1_read_address = in_record_ticket;
        lane_2_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 2));
        lane_2_write_address = reception_to_ticket;
        lane_2_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_2_write_data = (second_cbgs[2] << 1) | reception_outcome_cbg_0[2];
        end
        lane_2_read_enable = ready;
        lane_2_read_address = in_record_ticket;
        lane_3_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 3));
        lane_3_write_address = reception_to_ticket;
        lane_3_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_3_write_data = (second_cbgs[3] << 1) | reception_outcome_cbg_0[3];
        end
        lane_3_read_enable = ready;
        lane_3_read_address = in_record_ticket;
        lane_4_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 4));
        lane_4_write_address = reception_to_ticket;
        lane_4_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_4_write_data = (second_cbgs[4] << 1) | reception_outcome_cbg_0[4];
        end
        lane_4_read_enable = ready;
        lane_4_read_address = in_record_ticket;
        lane_5_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 5));
        lane_5_write_address = reception_to_ticket;
        lane_5_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_5_write_data = (second_cbgs[5] << 1) | reception_outcome_cbg_0[5];
        end
        lane_5_read_enable = ready;
        lane_5_read_address = in_record_ticket;
        lane_6_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 6));
        lane_6_write_address = reception_to_ticket;
        lane_6_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_6_write_data = (second_cbgs[6] << 1) | reception_outcome_cbg_0[6];
        end
        lane_6_read_enable = ready;
        lane_6_read_address = in_record_ticket;
        lane_7_write_enable = reception_to_has_record && (per_cbg || (reception_to_entry == 7));
        lane_7_write_address = reception_to_ticket;
        lane_7_write_data = reception_outcome_ack;
        if (per_cbg) begin
            lane_7_write_data = (second_cbgs[7] << 1) | reception_outcome_cbg_0[7];
        end
        lane_7_read_enable = ready;
        lane_7_read_address = in_record_ticket;
        cbgs_write_enable = reception_to_has_record;
        cbgs_write_address = reception_to_ticket;
        cbgs_write_data = reception_cbgs;
        cbgs_read_enable = ready;
        cbgs_read_address = in_record_ticket;
        bundles = 0;
        bundles = bundles + read_filled[0];
        bundles = bundles + read_filled[1];
        bundles = bundles + read_filled[2];
        bundles = bundles + read_filled[3];
        bundles = bundles + read_filled[4];
        bundles = bundles + read_filled[5];
        bundles = bundles + read_filled[6];
        bundles = bundles + read_filled[7];
        passed_0 = 0;
        failed_0 = 0;
        passed_0 = (passed_0 & ~(1 << (0)) | ((lane_0_read_data[0]) << (0)));
        failed_0 = ((read_received[0] & $unsigned(~lane_0_read_data[0])) << read_bundle_of[2:0]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (1)) | ((lane_1_read_data[0]) << (1)));
        failed_0 = ((read_received[1] & $unsigned(~lane_1_read_data[0])) << read_bundle_of[5:3]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (2)) | ((lane_2_read_data[0]) << (2)));
        failed_0 = ((read_received[2] & $unsigned(~lane_2_read_data[0])) << read_bundle_of[8:6]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (3)) | ((lane_3_read_data[0]) << (3)));
        failed_0 = ((read_received[3] & $unsigned(~lane_3_read_data[0])) << read_bundle_of[11:9]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (4)) | ((lane_4_read_data[0]) << (4)));
        failed_0 = ((read_received[4] & $unsigned(~lane_4_read_data[0])) << read_bundle_of[14:12]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (5)) | ((lane_5_read_data[0]) << (5)));
        failed_0 = ((read_received[5] & $unsigned(~lane_5_read_data[0])) << read_bundle_of[17:15]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (6)) | ((lane_6_read_data[0]) << (6)));
        failed_0 = ((read_received[6] & $unsigned(~lane_6_read_data[0])) << read_bundle_of[20:18]) | failed_0;
        passed_0 = (passed_0 & ~(1 << (7)) | ((lane_7_read_data[0]) << (7)));
        failed_0 = ((read_received[7] & $unsigned(~lane_7_read_data[0])) << read_bundle_of[23:21]) | failed_0;
        passed_1 = 0;
        failed_1 = 0;
        passed_1 = (passed_1 & ~(1 << (0)) | ((lane_0_read_data[1]) << (0)));
        failed_1 = ((read_received[0] & $unsigned(~lane_0_read_data[1])) << read_bundle_of[2:0]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (1)) | ((lane_1_read_data[1]) << (1)));
        failed_1 = ((read_received[1] & $unsigned(~lane_1_read_data[1])) << read_bundle_of[5:3]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (2)) | ((lane_2_read_data[1]) << (2)));
        failed_1 = ((read_received[2] & $unsigned(~lane_2_read_data[1])) << read_bundle_of[8:6]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (3)) | ((lane_3_read_data[1]) << (3)));
        failed_1 = ((read_received[3] & $unsigned(~lane_3_read_data[1])) << read_bundle_of[11:9]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (4)) | ((lane_4_read_data[1]) << (4)));
        failed_1 = ((read_received[4] & $unsigned(~lane_4_read_data[1])) << read_bundle_of[14:12]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (5)) | ((lane_5_read_data[1]) << (5)));
        failed_1 = ((read_received[5] & $unsigned(~lane_5_read_data[1])) << read_bundle_of[17:15]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (6)) | ((lane_6_read_data[1]) << (6)));
        failed_1 = ((read_received[6] & $unsigned(~lane_6_read_data[1])) << read_bundle_of[20:18]) | failed_1;
        passed_1 = (passed_1 & ~(1 << (7)) | ((lane_7_read_data[1]) << (7)));
        failed_1 = ((read_received[7] & $unsigned(~lane_7_read_data[1])) << read_bundle_of[23:21]) | failed_1;
        if (ready) begin
            valid_next = (valid << 1) | in_valid;
            read_remaining_next = in_record_remaining;
            read_waiting_next = in_record_waiting;
            read_past_next = in_record_past;
            read_due_next = in_record_due;
            read_reached_next = in_record_reached;
            read_carried_next = in_record_carried;
            read_ends_occasion_next = in_record_ends_occasion;
            read_lends_next = in_record_lends;
            read_pri_next = in_record_pri;
            read_tag_next = in_record_tag;
            read_one_shot_next = in_record_one_shot;
            read_index_next = in_record_index;
            read_sps_next = in_record_sps;
            read_fallback_next = in_record_fallback;
            read_counted_next = in_record_counted;
            read_lone_next = in_record_lone;
            read_cell_next = in_record_cell;
            read_row_next = in_record_row;
            read_k1_next = in_record_k1;
            read_counter_dai_next = in_record_counter_dai;
            read_total_dai_next = in_record_total_dai;
            read_positions_next = in_record_positions;
            read_second_next = in_record_second;
            read_back_next = in_record_back;
            read_group_next = in_record_group;
            read_both_groups_next = in_record_both_groups;
            read_other_total_dai_next = in_record_other_total_dai;
            read_gives_next = in_record_gives;
            read_nfi_next = in_record_nfi;
            read_in_group_next = in_record_in_group;
            read_stale_next = in_record_stale;
            read_ticket_next = in_record_ticket;
            read_received_next = in_record_received;
            read_bundle_of_next = in_record_bundle_of;
            read_filled_next = in_record_filled;
            read_stride_next = in_record_stride;
            read_two_tbs_next = in_record_two_tbs;
            read_per_cbg_next = in_record_per_cbg;
            read_owned_next = in_record_owned;
            bundled_remaining_next = read_remaining;
            bundled_waiting_next = read_waiting;
            bundled_past_next = read_past;
            bundled_due_next = read_due;
            bundled_reached_next = read_reached;
            bundled_carried_next = read_carried;
            bundled_ends_occasion_next = read_ends_occasion;
            bundled_lends_next = read_lends;
            bundled_pri_next = read_pri;
            bundled_tag_next = read_tag;
            bundled_one_shot_next = read_one_shot;
            bundled_index_next = read_index;
            bundled_sps_next = read_sps;
            bundled_fallback_next = read_fallback;
            bundled_counted_next = read_counted;
            bundled_lone_next = read_lone;
            bundled_cell_next = read_cell;
            bundled_row_next = read_row;
            bundled_k1_next = read_k1;
            bundled_counter_dai_next = read_counter_dai;
            bundled_total_dai_next = read_total_dai;
            bundled_positions_next = read_positions;
            bundled_second_next = read_second;
            bundled_back_next = read_back;
            bundled_group_next = read_group;
            bundled_both_groups_next = read_both_groups;
            bundled_other_total_dai_next = read_other_total_dai;
            bundled_gives_next = read_gives;
            bundled_nfi_next = read_nfi;
            bundled_in_group_next = read_in_group;
            bundled_stale_next = read_stale;
            bundled_ticket_next = read_ticket;
            bundled_received_next = read_received;
            bundled_bundle_of_next = read_bundle_of;
            bundled_filled_next = read_filled;
            bundled_stride_next = read_stride;
            bundled_two_tbs_next = read_two_tbs;
            bundled_per_cbg_next = read_per_cbg;
            bundled_owned_next = read_owned;
            if (read_per_cbg) begin
                bundled_acks_first_tb_next = passed_0;
                bundled_acks_second_tb_next = passed_1;
            end
            else begin
                bundled_acks_first_tb_next = read_filled & $unsigned(~failed_0);
                bundled_acks_second_tb_next = read_filled & $unsigned(~failed_1);
            end
            // n_HARQ-ACK counts CBGs, or else the TBs of each bundle (TS 38.213 9.1.2.1, 9.1.3.1)
            if (cbgs_read_data != 0) begin
                bundled_acks_received_bits_next = cbgs_read_data;
            end
            else if (read_two_tbs && ~spatial) begin
                bundled_acks_received_bits_next = bundles << 1;
            end
            else begin
                bundled_acks_received_bits_next = bundles;
            end
        end
        busy = |valid;
        out_valid = valid[1];
        out_record_remaining = bundled_remaining;
        out_record_waiting = bundled_waiting;
        out_record_past = bundled_past;
        out_record_due = bundled_due;
        out_record_reached = bundled_reached;
        out_record_carried = bundled_carried;
        out_record_ends_occasion = bundled_ends_occasion;
        out_record_lends = bundled_lends;
        out_record_pri = bundled_pri;
        out_record_tag = bundled_tag;
        out_record_one_shot = bundled_one_shot;
        out_record_index = bundled_index;
        out_record_sps = bundled_sps;
        out_record_fallback = bundled_fallback;
        out_record_counted = bundled_counted;
        out_record_lone = bundled_lone;
        out_record_cell = bundled_cell;
        out_record_row = bundled_row;
        out_record_k1 = bundled_k1;
        out_record_counter_dai = bundled_counter_dai;
        out_record_total_dai = bundled_total_dai;
        out_record_positions = bundled_positions;
        out_record_second = bundled_second;
        out_record_back = bundled_back;
        out_record_group = bundled_group;
        out_record_both_groups = bundled_both_groups;
        out_record_other_total_dai = bundled_other_total_dai;
        out_record_gives = bundled_gives;
        out_record_nfi = bundled_nfi;
        out_record_in_group = bundled_in_group;
        out_record_stale = bundled_stale;
        out_record_ticket = bundled_ticket;
        out_record_received = bundled_received;
        out_record_bundle_of = bundled_bundle_of;
        out_record_filled = bundled_filled;
        out_record_stride = bundled_stride;
        out_record_two_tbs = bundled_two_tbs;
        out_record_per_cbg = bundled_per_cbg;
        out_record_owned = bundled_owned;
        acks_first_tb = bundled_acks_first_tb;
        acks_second_tb = bundled_acks_second_tb;
        acks_received_bits = bundled_acks_received_bits;
    end

    wire unused_fields = &{1'b0,
        reception_to_has_process, reception_to_process_cell, reception_to_process_number, reception_to_wait,
        reception_outcome_ndi, reception_outcome_two_tbs, reception_pending};

    always @(posedge aclk) begin
        valid <= valid_next;
        read_remaining <= read_remaining_next;
        read_waiting <= read_waiting_next;
        read_past <= read_past_next;
        read_due <= read_due_next;
        read_reached <= read_reached_next;
        read_carried <= read_carried_next;
        read_ends_occasion <= read_ends_occasion_next;
        read_lends <= read_lends_next;
        read_pri <= read_pri_next;
        read_tag <= read_tag_next;
        read_one_shot <= read_one_shot_next;
        read_index <= read_index_next;
        read_sps <= read_sps_next;
        read_fallback <= read_fallback_next;
        read_counted <= read_counted_next;
        read_lone <= read_lone_next;
        read_cell <= read_cell_next;
        read_row <= read_row_next;
        read_k1 <= read_k1_next;
        read_counter_dai <= read_counter_dai_next;
        read_total_dai <= read_total_dai_next;
        read_positions <= read_positions_next;
        read_second <= read_second_next;
        read_back <= read_back_next;
        read_group <= read_group_next;
        read_both_groups <= read_both_groups_next;
        read_other_total_dai <= read_other_total_dai_next;
        read_gives <= read_gives_next;
        read_nfi <= read_nfi_next;
        read_in_group <= read_in_group_next;
        read_stale <= read_stale_next;
        read_ticket <= read_ticket_next;
        read_received <= read_received_next;
        read_bundle_of <= read_bundle_of_next;
        read_filled <= read_filled_next;
        read_stride <= read_stride_next;
        read_two_tbs <= read_two_tbs_next;
        read_per_cbg <= read_per_cbg_next;
        read_owned <= read_owned_next;
        bundled_remaining <= bundled_remaining_next;
        bundled_waiting <= bundled_waiting_next;
        bundled_past <= bundled_past_next;
        bundled_due <= bundled_due_next;
        bundled_reached <= bundled_reached_next;
        bundled_carried <= bundled_carried_next;
        bundled_ends_occasion <= bundled_ends_occasion_next;
        bundled_lends <= bundled_lends_next;
        bundled_pri <= bundled_pri_next;
        bundled_tag <= bundled_tag_next;
        bundled_one_shot <= bundled_one_shot_next;
        bundled_index <= bundled_index_next;
        bundled_sps <= bundled_sps_next;
        bundled_fallback <= bundled_fallback_next;
        bundled_counted <= bundled_counted_next;
        bundled_lone <= bundled_lone_next;
        bundled_cell <= bundled_cell_next;
        bundled_row <= bundled_row_next;
        bundled_k1 <= bundled_k1_next;
        bundled_counter_dai <= bundled_counter_dai_next;
        bundled_total_dai <= bundled_total_dai_next;
        bundled_positions <= bundled_positions_next;
        bundled_second <= bundled_second_next;
        bundled_back <= bundled_back_next;
        bundled_group <= bundled_group_next;
        bundled_both_groups <= bundled_both_groups_next;
        bundled_other_total_dai <= bundled_other_total_dai_next;
        bundled_gives <= bundled_gives_next;
        bundled_nfi <= bundled_nfi_next;
        bundled_in_group <= bundled_in_group_next;
        bundled_stale <= bundled_stale_next;
        bundled_ticket <= bundled_ticket_next;
        bundled_received <= bundled_received_next;
        bundled_bundle_of <= bundled_bundle_of_next;
        bundled_filled <= bundled_filled_next;
        bundled_stride <= bundled_stride_next;
        bundled_two_tbs <= bundled_two_tbs_next;
        bundled_per_cbg <= bundled_per_cbg_next;
        bundled_owned <= bundled_owned_next;
        bundled_acks_first_tb <= bundled_acks_first_tb_next;
        bundled_acks_second_tb <= bundled_acks_second_tb_next;
        bundled_acks_received_bits <= bundled_acks_received_bits_next;
        if (!aresetn) begin
            valid <= 2'h0;
        end
    end
endmodule

module harq_sequencer (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire request_advance,
    input wire request_report,
    input wire request_answer,
    input wire [23:0] request_slot,
    input wire [7:0] request_ahead,
    input wire busy,
    output reg done,
    output reg start_survey,
    output reg start_select,
    output reg start_rank,
    output reg start_size,
    output reg start_place,
    output reg start_send,
    output reg during_survey,
    output reg during_select,
    output reg during_rank,
    output reg during_size,
    output reg during_place,
    output reg during_send,
    output reg [23:0] gap,
    output reg [8:0] elapsed,
    output reg [8:0] horizon
);
    localparam [3:0] Step_Idle = 4'd0;
    localparam [3:0] Step_Elapse = 4'd1;
    localparam [3:0] Step_Survey = 4'd2;
    localparam [3:0] Step_Select = 4'd3;
    localparam [3:0] Step_Rank = 4'd4;
    localparam [3:0] Step_Size = 4'd5;
    localparam [3:0] Step_Place = 4'd6;
    localparam [3:0] Step_Send = 4'd7;
    localparam [3:0] Step_Done = 4'd8;

    reg [3:0] step, step_next;
    reg entering, entering_next;
    reg finished;
    reg [23:0] now, now_next;
    reg [23:0] difference, difference_next;
    reg [8:0] saturated, saturated_next;
    reg [8:0] to_report, to_report_next;

    always @(*) begin
        step_next = step;
        now_next = now;
        difference_next = difference;
        saturated_next = saturated;
        done = step == Step_Done;
        gap = difference;
        elapsed = saturated;
        to_report_next = saturated + request_ahead;
        horizon = to_report;
        during_survey = step == Step_Survey;
        during_select = step == Step_Select;
        during_rank = step == Step_Rank;
        during_size = step == Step_Size;
        during_place = step == Step_Place;
        during_send = step == Step_Send;
        start_survey = entering && during_survey;
        start_select = entering && during_select;
        start_rank = entering && during_rank;
        start_size = entering && during_size;
        start_place = entering && during_place;
        start_send = entering && during_send;
        finished = ~entering && ~busy;
        entering_next = finished;
        case (step)
            Step_Idle:
                begin
                    difference_next = request_slot - now;
                    entering_next = 1'b1;
                    if (request_answer) begin
                        step_next = Step_Send;
                    end
                    else if (request_advance || request_report) begin
                        step_next = Step_Elapse;
                    end
                end
            Step_Elapse:
                begin
                    now_next = request_slot;
                    if (difference[23:8] == 0) begin
                        saturated_next = difference[8:0];
                    end
                    else begin
                        saturated_next = 256;
                    end
                    entering_next = 1'b1;
                    if (request_advance && (difference == 0)) begin
                        step_next = Step_Done;
                    end
                    else begin
                        step_next = Step_Survey;
                    end
                end
            Step_Survey:
                begin
                    if (finished) begin
                        step_next = Step_Select;
                    end
                end
            Step_Select:
                begin
                    if (finished && request_report) begin
                        step_next = Step_Rank;
                    end
                    else if (finished) begin
                        step_next = Step_Done;
                    end
                end
            Step_Rank:
                begin
                    if (finished) begin
                        step_next = Step_Size;
                    end
                end
            Step_Size:
                begin
                    if (finished) begin
                        step_next = Step_Place;
                    end
                end
            Step_Place:
                begin
                    if (finished) begin
                        step_next = Step_Send;
                    end
                end
            Step_Send:
                begin
                    if (finished) begin
                        step_next = Step_Done;
                    end
                end
            default:
                begin
                    // Step_Done
                    step_next = Step_Idle;
                end
        endcase
        if (clear) begin
            now_next = 0;
        end
    end

    always @(posedge aclk) begin
        step <= step_next;
        entering <= entering_next;
        now <= now_next;
        difference <= difference_next;
        saturated <= saturated_next;
        to_report <= to_report_next;
        if (!aresetn) begin
            step <= Step_Idle;
            entering <= 1'h0;
        end
    end
endmodule

module harq_store_ram (
    input wire aclk,
    input wire write_enable,
    input wire [11:0] write_address,
    input wire [182:0] write_data,
    input wire read_enable,
    input wire [11:0] read_address,
    output reg [182:0] read_data
);
    (* ram_style = "block" *) reg [182:0] words [0:511];
    reg [182:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[8:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[8:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_store_spare (
    input wire aclk,
    input wire write_enable,
    input wire [11:0] write_address,
    input wire [11:0] write_data,
    input wire read_enable,
    input wire [11:0] read_address,
    output reg [11:0] read_data
);
    (* ram_style = "block" *) reg [11:0] words [0:511];
    reg [11:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[8:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[8:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_store (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire append,
    input wire keep,
    input wire free,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    output reg [11:0] ticket,
    output reg full,
    input wire walk,
    input wire rewrite,
    output reg out_valid,
    input wire out_ready,
    output reg [7:0] out_record_remaining,
    output reg out_record_waiting,
    output reg out_record_past,
    output reg out_record_due,
    output reg out_record_reached,
    output reg out_record_carried,
    output reg out_record_ends_occasion,
    output reg [1:0] out_record_lends,
    output reg [2:0] out_record_pri,
    output reg [10:0] out_record_tag,
    output reg out_record_one_shot,
    output reg [2:0] out_record_index,
    output reg out_record_sps,
    output reg out_record_fallback,
    output reg out_record_counted,
    output reg out_record_lone,
    output reg [3:0] out_record_cell,
    output reg [5:0] out_record_row,
    output reg [6:0] out_record_k1,
    output reg [4:0] out_record_counter_dai,
    output reg [4:0] out_record_total_dai,
    output reg [3:0] out_record_positions,
    output reg out_record_second,
    output reg [11:0] out_record_back,
    output reg out_record_group,
    output reg out_record_both_groups,
    output reg [1:0] out_record_other_total_dai,
    output reg [1:0] out_record_gives,
    output reg [1:0] out_record_nfi,
    output reg [1:0] out_record_in_group,
    output reg out_record_stale,
    output reg [11:0] out_record_ticket,
    output reg [7:0] out_record_received,
    output reg [23:0] out_record_bundle_of,
    output reg [7:0] out_record_filled,
    output reg [3:0] out_record_stride,
    output reg out_record_two_tbs,
    output reg out_record_per_cbg,
    output reg [31:0] out_record_owned,
    output reg busy
);
    reg [9:0] count, count_next;
    reg [8:0] tail, tail_next;
    reg [8:0] read_cursor, read_cursor_next;
    reg [8:0] keep_cursor, keep_cursor_next;
    reg [9:0] unread, unread_next;
    reg [1:0] reading, reading_next;
    reg [9:0] spares, spares_next;
    reg [8:0] next_ticket, next_ticket_next;
    reg ram_write_enable;
    reg [11:0] ram_write_address;
    reg [7:0] ram_write_data_remaining;
    reg ram_write_data_waiting;
    reg ram_write_data_past;
    reg ram_write_data_due;
    reg ram_write_data_reached;
    reg ram_write_data_carried;
    reg ram_write_data_ends_occasion;
    reg [1:0] ram_write_data_lends;
    reg [2:0] ram_write_data_pri;
    reg [10:0] ram_write_data_tag;
    reg ram_write_data_one_shot;
    reg [2:0] ram_write_data_index;
    reg ram_write_data_sps;
    reg ram_write_data_fallback;
    reg ram_write_data_counted;
    reg ram_write_data_lone;
    reg [3:0] ram_write_data_cell;
    reg [5:0] ram_write_data_row;
    reg [6:0] ram_write_data_k1;
    reg [4:0] ram_write_data_counter_dai;
    reg [4:0] ram_write_data_total_dai;
    reg [3:0] ram_write_data_positions;
    reg ram_write_data_second;
    reg [11:0] ram_write_data_back;
    reg ram_write_data_group;
    reg ram_write_data_both_groups;
    reg [1:0] ram_write_data_other_total_dai;
    reg [1:0] ram_write_data_gives;
    reg [1:0] ram_write_data_nfi;
    reg [1:0] ram_write_data_in_group;
    reg ram_write_data_stale;
    reg [11:0] ram_write_data_ticket;
    reg [7:0] ram_write_data_received;
    reg [23:0] ram_write_data_bundle_of;
    reg [7:0] ram_write_data_filled;
    reg [3:0] ram_write_data_stride;
    reg ram_write_data_two_tbs;
    reg ram_write_data_per_cbg;
    reg [31:0] ram_write_data_owned;
    reg ram_read_enable;
    reg [11:0] ram_read_address;
    wire [7:0] ram_read_data_remaining;
    wire ram_read_data_waiting;
    wire ram_read_data_past;
    wire ram_read_data_due;
    wire ram_read_data_reached;
    wire ram_read_data_carried;
    wire ram_read_data_ends_occasion;
    wire [1:0] ram_read_data_lends;
    wire [2:0] ram_read_data_pri;
    wire [10:0] ram_read_data_tag;
    wire ram_read_data_one_shot;
    wire [2:0] ram_read_data_index;
    wire ram_read_data_sps;
    wire ram_read_data_fallback;
    wire ram_read_data_counted;
    wire ram_read_data_lone;
    wire [3:0] ram_read_data_cell;
    wire [5:0] ram_read_data_row;
    wire [6:0] ram_read_data_k1;
    wire [4:0] ram_read_data_counter_dai;
    wire [4:0] ram_read_data_total_dai;
    wire [3:0] ram_read_data_positions;
    wire ram_read_data_second;
    wire [11:0] ram_read_data_back;
    wire ram_read_data_group;
    wire ram_read_data_both_groups;
    wire [1:0] ram_read_data_other_total_dai;
    wire [1:0] ram_read_data_gives;
    wire [1:0] ram_read_data_nfi;
    wire [1:0] ram_read_data_in_group;
    wire ram_read_data_stale;
    wire [11:0] ram_read_data_ticket;
    wire [7:0] ram_read_data_received;
    wire [23:0] ram_read_data_bundle_of;
    wire [7:0] ram_read_data_filled;
    wire [3:0] ram_read_data_stride;
    wire ram_read_data_two_tbs;
    wire ram_read_data_per_cbg;
    wire [31:0] ram_read_data_owned;
    reg spare_write_enable;
    reg [11:0] spare_write_address;
    reg [11:0] spare_write_data;
    reg spare_read_enable;
    reg [11:0] spare_read_address;
    wire [11:0] spare_read_data;

    harq_store_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_owned,
            ram_write_data_per_cbg,
            ram_write_data_two_tbs,
            ram_write_data_stride,
            ram_write_data_filled,
            ram_write_data_bundle_of,
            ram_write_data_received,
            ram_write_data_ticket,
            ram_write_data_stale,
            ram_write_data_in_group,
            ram_write_data_nfi,
            ram_write_data_gives,
            ram_write_data_other_total_dai,
            ram_write_data_both_groups,
            ram_write_data_group,
            ram_write_data_back,
            ram_write_data_second,
            ram_write_data_positions,
            ram_write_data_total_dai,
            ram_write_data_counter_dai,
            ram_write_data_k1,
            ram_write_data_row,
            ram_write_data_cell,
            ram_write_data_lone,
            ram_write_data_counted,
            ram_write_data_fallback,
            ram_write_data_sps,
            ram_write_data_index,
            ram_write_data_one_shot,
            ram_write_data_tag,
            ram_write_data_pri,
            ram_write_data_lends,
            ram_write_data_ends_occasion,
            ram_write_data_carried,
            ram_write_data_reached,
            ram_write_data_due,
            ram_write_data_past,
            ram_write_data_waiting,
            ram_write_data_remaining
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_owned,
            ram_read_data_per_cbg,
            ram_read_data_two_tbs,
            ram_read_data_stride,
            ram_read_data_filled,
            ram_read_data_bundle_of,
            ram_read_data_received,
            ram_read_data_ticket,
            ram_read_data_stale,
            ram_read_data_in_group,
            ram_read_data_nfi,
            ram_read_data_gives,
            ram_read_data_other_total_dai,
            ram_read_data_both_groups,
            ram_read_data_group,
            ram_read_data_back,
            ram_read_data_second,
            ram_read_data_positions,
            ram_read_data_total_dai,
            ram_read_data_counter_dai,
            ram_read_data_k1,
            ram_read_data_row,
            ram_read_data_cell,
            ram_read_data_lone,
            ram_read_data_counted,
            ram_read_data_fallback,
            ram_read_data_sps,
            ram_read_data_index,
            ram_read_data_one_shot,
            ram_read_data_tag,
            ram_read_data_pri,
            ram_read_data_lends,
            ram_read_data_ends_occasion,
            ram_read_data_carried,
            ram_read_data_reached,
            ram_read_data_due,
            ram_read_data_past,
            ram_read_data_waiting,
            ram_read_data_remaining
        })
    );

    harq_store_spare spare (
        .aclk(aclk),
        .write_enable(spare_write_enable),
        .write_address(spare_write_address),
        .write_data(spare_write_data),
        .read_enable(spare_read_enable),
        .read_address(spare_read_address),
        .read_data(spare_read_data)
    );

    always @(*) begin
        count_next = count;
        tail_next = tail;
        read_cursor_next = read_cursor;
        keep_cursor_next = keep_cursor;
        unread_next = unread;
        reading_next = reading;
        spares_next = spares;
        full = count[9];
        busy = |unread || |reading;
        out_valid = reading[1];
        out_record_remaining = ram_read_data_remaining;
        out_record_waiting = ram_read_data_waiting;
        out_record_past = ram_read_data_past;
        out_record_due = ram_read_data_due;
        out_record_reached = ram_read_data_reached;
        out_record_carried = ram_read_data_carried;
        out_record_ends_occasion = ram_read_data_ends_occasion;
        out_record_lends = ram_read_data_lends;
        out_record_pri = ram_read_data_pri;
        out_record_tag = ram_read_data_tag;
        out_record_one_shot = ram_read_data_one_shot;
        out_record_index = ram_read_data_index;
        out_record_sps = ram_read_data_sps;
        out_record_fallback = ram_read_data_fallback;
        out_record_counted = ram_read_data_counted;
        out_record_lone = ram_read_data_lone;
        out_record_cell = ram_read_data_cell;
        out_record_row = ram_read_data_row;
        out_record_k1 = ram_read_data_k1;
        out_record_counter_dai = ram_read_data_counter_dai;
        out_record_total_dai = ram_read_data_total_dai;
        out_record_positions = ram_read_data_positions;
        out_record_second = ram_read_data_second;
        out_record_back = ram_read_data_back;
        out_record_group = ram_read_data_group;
        out_record_both_groups = ram_read_data_both_groups;
        out_record_other_total_dai = ram_read_data_other_total_dai;
        out_record_gives = ram_read_data_gives;
        out_record_nfi = ram_read_data_nfi;
        out_record_in_group = ram_read_data_in_group;
        out_record_stale = ram_read_data_stale;
        out_record_ticket = ram_read_data_ticket;
        out_record_received = ram_read_data_received;
        out_record_bundle_of = ram_read_data_bundle_of;
        out_record_filled = ram_read_data_filled;
        out_record_stride = ram_read_data_stride;
        out_record_two_tbs = ram_read_data_two_tbs;
        out_record_per_cbg = ram_read_data_per_cbg;
        out_record_owned = ram_read_data_owned;
        ram_read_enable = out_ready;
        ram_read_address = read_cursor;
        if (out_ready) begin
            reading_next = (reading << 1) | |unread;
            if (|unread) begin
                unread_next = unread - 1;
                read_cursor_next = read_cursor - 1;
            end
        end
        ram_write_enable = append || keep;
        ram_write_data_remaining = record_remaining;
        ram_write_data_waiting = record_waiting;
        ram_write_data_past = record_past;
        ram_write_data_due = record_due;
        ram_write_data_reached = record_reached;
        ram_write_data_carried = record_carried;
        ram_write_data_ends_occasion = record_ends_occasion;
        ram_write_data_lends = record_lends;
        ram_write_data_pri = record_pri;
        ram_write_data_tag = record_tag;
        ram_write_data_one_shot = record_one_shot;
        ram_write_data_index = record_index;
        ram_write_data_sps = record_sps;
        ram_write_data_fallback = record_fallback;
        ram_write_data_counted = record_counted;
        ram_write_data_lone = record_lone;
        ram_write_data_cell = record_cell;
        ram_write_data_row = record_row;
        ram_write_data_k1 = record_k1;
        ram_write_data_counter_dai = record_counter_dai;
        ram_write_data_total_dai = record_total_dai;
        ram_write_data_positions = record_positions;
        ram_write_data_second = record_second;
        ram_write_data_back = record_back;
        ram_write_data_group = record_group;
        ram_write_data_both_groups = record_both_groups;
        ram_write_data_other_total_dai = record_other_total_dai;
        ram_write_data_gives = record_gives;
        ram_write_data_nfi = record_nfi;
        ram_write_data_in_group = record_in_group;
        ram_write_data_stale = record_stale;
        ram_write_data_ticket = record_ticket;
        ram_write_data_received = record_received;
        ram_write_data_bundle_of = record_bundle_of;
        ram_write_data_filled = record_filled;
        ram_write_data_stride = record_stride;
        ram_write_data_two_tbs = record_two_tbs;
        ram_write_data_per_cbg = record_per_cbg;
        ram_write_data_owned = record_owned;
        if (keep) begin
            ram_write_address = keep_cursor;
            keep_cursor_next = keep_cursor - 1;
        end
        else begin
            ram_write_address = tail;
        end
        if (append) begin
            tail_next = tail + 1;
        end
        if (append || keep) begin
            count_next = count + 1;
        end
        spare_write_enable = free;
        spare_write_address = spares;
        spare_write_data = record_ticket;
        spare_read_enable = 1'b1;
        spare_read_address = spares - 1;
        if (|spares) begin
            next_ticket_next = spare_read_data;
        end
        else begin
            next_ticket_next = count;
        end
        ticket = next_ticket;
        if (free) begin
            spares_next = spares + 1;
        end
        else if (append && |spares) begin
            spares_next = spares - 1;
        end
        if (walk) begin
            unread_next = count;
            read_cursor_next = tail - 1;
            keep_cursor_next = tail - 1;
        end
        if (clear || (walk && rewrite)) begin
            count_next = 0;
        end
        if (clear) begin
            tail_next = 0;
            spares_next = 0;
        end
    end

    always @(posedge aclk) begin
        count <= count_next;
        tail <= tail_next;
        read_cursor <= read_cursor_next;
        keep_cursor <= keep_cursor_next;
        unread <= unread_next;
        reading <= reading_next;
        spares <= spares_next;
        next_ticket <= next_ticket_next;
        if (!aresetn) begin
            unread <= 10'h0;
            reading <= 2'h0;
        end
    end
endmodule

module harq_survey_finder (
    input wire aclk,
    input wire start,
    input wire valid,
    input wire ends_occasion,
    input wire own_valid,
    input wire [7:0] own_remaining,
    input wire [2:0] own_pri,
    input wire own_one_shot,
    output reg offer_valid,
    output reg [7:0] offer_remaining,
    output reg [2:0] offer_pri,
    output reg offer_one_shot
);
    reg earliest_valid, earliest_valid_next;
    reg [7:0] earliest_remaining, earliest_remaining_next;
    reg [2:0] earliest_pri, earliest_pri_next;
    reg earliest_one_shot, earliest_one_shot_next;
    reg from_later_occasion_valid, from_later_occasion_valid_next;
    reg [7:0] from_later_occasion_remaining, from_later_occasion_remaining_next;
    reg [2:0] from_later_occasion_pri, from_later_occasion_pri_next;
    reg from_later_occasion_one_shot, from_later_occasion_one_shot_next;

    always @(*) begin
        earliest_valid_next = earliest_valid;
        earliest_remaining_next = earliest_remaining;
        earliest_pri_next = earliest_pri;
        earliest_one_shot_next = earliest_one_shot;
        from_later_occasion_valid_next = from_later_occasion_valid;
        from_later_occasion_remaining_next = from_later_occasion_remaining;
        from_later_occasion_pri_next = from_later_occasion_pri;
        from_later_occasion_one_shot_next = from_later_occasion_one_shot;
        if (ends_occasion) begin
            offer_valid = earliest_valid;
            offer_remaining = earliest_remaining;
            offer_pri = earliest_pri;
            offer_one_shot = earliest_one_shot;
        end
        else begin
            offer_valid = from_later_occasion_valid;
            offer_remaining = from_later_occasion_remaining;
            offer_pri = from_later_occasion_pri;
            offer_one_shot = from_later_occasion_one_shot;
        end
        if (start) begin
            earliest_valid_next = 1'b0;
            from_later_occasion_valid_next = 1'b0;
        end
        else if (valid) begin
            from_later_occasion_valid_next = offer_valid;
            from_later_occasion_remaining_next = offer_remaining;
            from_later_occasion_pri_next = offer_pri;
            from_later_occasion_one_shot_next = offer_one_shot;
            if (own_valid) begin
                earliest_valid_next = own_valid;
                earliest_remaining_next = own_remaining;
                earliest_pri_next = own_pri;
                earliest_one_shot_next = own_one_shot;
            end
        end
    end

    always @(posedge aclk) begin
        earliest_valid <= earliest_valid_next;
        earliest_remaining <= earliest_remaining_next;
        earliest_pri <= earliest_pri_next;
        earliest_one_shot <= earliest_one_shot_next;
        from_later_occasion_valid <= from_later_occasion_valid_next;
        from_later_occasion_remaining <= from_later_occasion_remaining_next;
        from_later_occasion_pri <= from_later_occasion_pri_next;
        from_later_occasion_one_shot <= from_later_occasion_one_shot_next;
    end
endmodule

module harq_survey_releases_board_ram (
    input wire aclk,
    input wire write_enable,
    input wire [6:0] write_address,
    input wire [7:0] write_data,
    input wire read_enable,
    input wire [6:0] read_address,
    output reg [7:0] read_data
);
    (* ram_style = "distributed" *) reg [7:0] words [0:127];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[6:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[6:0]];
        end
    end
endmodule

module harq_survey_releases_board (
    input wire aclk,
    input wire clear,
    input wire [6:0] address,
    output reg [7:0] old,
    input wire write,
    input wire [7:0] updated
);
    reg [6:0] held, held_next;
    reg [15:0] written_0, written_0_next;
    reg [15:0] written_1, written_1_next;
    reg [15:0] written_2, written_2_next;
    reg [15:0] written_3, written_3_next;
    reg [15:0] written_4, written_4_next;
    reg [15:0] written_5, written_5_next;
    reg [15:0] written_6, written_6_next;
    reg [15:0] written_7, written_7_next;
    reg [15:0] row;
    reg was_written, was_written_next;
    reg bypass, bypass_next;
    reg [7:0] last_update, last_update_next;
    reg ram_write_enable;
    reg [6:0] ram_write_address;
    reg [7:0] ram_write_data;
    reg ram_read_enable;
    reg [6:0] ram_read_address;
    wire [7:0] ram_read_data;

    harq_survey_releases_board_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );

    always @(*) begin
        written_0_next = written_0;
        written_1_next = written_1;
        written_2_next = written_2;
        written_3_next = written_3;
        written_4_next = written_4;
        written_5_next = written_5;
        written_6_next = written_6;
        written_7_next = written_7;
        ram_read_enable = 1'b1;
        ram_read_address = address;
        held_next = address;
        row = written_0;
        if (address[6:4] == 1) begin
            row = written_1;
        end
        if (address[6:4] == 2) begin
            row = written_2;
        end
        if (address[6:4] == 3) begin
            row = written_3;
        end
        if (address[6:4] == 4) begin
            row = written_4;
        end
        if (address[6:4] == 5) begin
            row = written_5;
        end
        if (address[6:4] == 6) begin
            row = written_6;
        end
        if (address[6:4] == 7) begin
            row = written_7;
        end
        was_written_next = row[address[3:0]];
        bypass_next = 1'b0;
        last_update_next = updated;
        if (bypass) begin
            old = last_update;
        end
        else if (was_written) begin
            old = ram_read_data;
        end
        else begin
            old = 0;
        end
        ram_write_enable = write;
        ram_write_address = held;
        ram_write_data = updated;
        if (clear) begin
            written_0_next = 0;
        end
        else if (write && (held[6:4] == 0)) begin
            written_0_next = written_0 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_1_next = 0;
        end
        else if (write && (held[6:4] == 1)) begin
            written_1_next = written_1 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_2_next = 0;
        end
        else if (write && (held[6:4] == 2)) begin
            written_2_next = written_2 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_3_next = 0;
        end
        else if (write && (held[6:4] == 3)) begin
            written_3_next = written_3 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_4_next = 0;
        end
        else if (write && (held[6:4] == 4)) begin
            written_4_next = written_4 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_5_next = 0;
        end
        else if (write && (held[6:4] == 5)) begin
            written_5_next = written_5 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_6_next = 0;
        end
        else if (write && (held[6:4] == 6)) begin
            written_6_next = written_6 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_7_next = 0;
        end
        else if (write && (held[6:4] == 7)) begin
            written_7_next = written_7 | (1'b1 << held[3:0]);
        end
    end

    always @(posedge aclk) begin
        held <= held_next;
        written_0 <= written_0_next;
        written_1 <= written_1_next;
        written_2 <= written_2_next;
        written_3 <= written_3_next;
        written_4 <= written_4_next;
        written_5 <= written_5_next;
        written_6 <= written_6_next;
        written_7 <= written_7_next;
        was_written <= was_written_next;
        bypass <= bypass_next;
        last_update <= last_update_next;
    end
endmodule

module harq_survey_releases (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire release_valid,
    input wire [3:0] release_cell,
    input wire [2:0] release_index,
    input wire [6:0] release_k1,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    output reg is_released
);
    reg posting, posting_next;
    reg [6:0] k1, k1_next;
    reg [7:0] entry;
    reg is_sps_of_this_slot, is_sps_of_this_slot_next;
    reg board_clear;
    reg [6:0] board_address;
    wire [7:0] board_old;
    reg board_write;
    reg [7:0] board_updated;

    harq_survey_releases_board board (
        .aclk(aclk),
        .clear(board_clear),
        .address(board_address),
        .old(board_old),
        .write(board_write),
        .updated(board_updated)
    );

    always @(*) begin
        board_clear = clear;
        posting_next = release_valid;
        if (release_valid) begin
            board_address = (release_cell << 3) | release_index;
            k1_next = release_k1;
        end
        else begin
            board_address = (record_cell << 3) | record_index;
            k1_next = record_k1;
        end
        entry = k1 | 128;
        board_write = posting;
        board_updated = entry;
        is_sps_of_this_slot_next = record_sps && (record_remaining == record_k1);
        is_released = is_sps_of_this_slot && (board_old == entry);
    end

    wire unused_fields = &{1'b0,
        record_waiting, record_past, record_due, record_reached,
        record_carried, record_ends_occasion, record_lends, record_pri,
        record_tag, record_one_shot, record_fallback, record_counted,
        record_lone, record_row, record_counter_dai, record_total_dai,
        record_positions, record_second, record_back, record_group,
        record_both_groups, record_other_total_dai, record_gives, record_nfi,
        record_in_group, record_stale, record_ticket, record_received,
        record_bundle_of, record_filled, record_stride, record_two_tbs,
        record_per_cbg, record_owned};

    always @(posedge aclk) begin
        posting <= posting_next;
        k1 <= k1_next;
        is_sps_of_this_slot <= is_sps_of_this_slot_next;
        if (!aresetn) begin
            posting <= 1'h0;
        end
    end
endmodule

module harq_survey (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire pri_match,
    input wire [8:0] elapsed,
    input wire [8:0] horizon,
    input wire release_valid,
    input wire [3:0] release_cell,
    input wire [2:0] release_index,
    input wire [6:0] release_k1,
    input wire forget_releases,
    input wire in_valid,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    output reg out_valid,
    output reg [7:0] out_record_remaining,
    output reg out_record_waiting,
    output reg out_record_past,
    output reg out_record_due,
    output reg out_record_reached,
    output reg out_record_carried,
    output reg out_record_ends_occasion,
    output reg [1:0] out_record_lends,
    output reg [2:0] out_record_pri,
    output reg [10:0] out_record_tag,
    output reg out_record_one_shot,
    output reg [2:0] out_record_index,
    output reg out_record_sps,
    output reg out_record_fallback,
    output reg out_record_counted,
    output reg out_record_lone,
    output reg [3:0] out_record_cell,
    output reg [5:0] out_record_row,
    output reg [6:0] out_record_k1,
    output reg [4:0] out_record_counter_dai,
    output reg [4:0] out_record_total_dai,
    output reg [3:0] out_record_positions,
    output reg out_record_second,
    output reg [11:0] out_record_back,
    output reg out_record_group,
    output reg out_record_both_groups,
    output reg [1:0] out_record_other_total_dai,
    output reg [1:0] out_record_gives,
    output reg [1:0] out_record_nfi,
    output reg [1:0] out_record_in_group,
    output reg out_record_stale,
    output reg [11:0] out_record_ticket,
    output reg [7:0] out_record_received,
    output reg [23:0] out_record_bundle_of,
    output reg [7:0] out_record_filled,
    output reg [3:0] out_record_stride,
    output reg out_record_two_tbs,
    output reg out_record_per_cbg,
    output reg [31:0] out_record_owned,
    output reg summary_any,
    output reg summary_several,
    output reg summary_any_sps,
    output reg summary_any_dci,
    output reg summary_any_fallback,
    output reg summary_any_nfi_for_group_0,
    output reg summary_occasion_passed,
    output reg summary_occasion_before_report,
    output reg summary_lone,
    output reg summary_repeats,
    output reg summary_type3,
    output reg [2:0] summary_type3_index,
    output reg summary_named,
    output reg summary_group,
    output reg summary_both_groups,
    output reg [1:0] summary_nfi,
    output reg [1:0] summary_other_total_dai,
    output reg summary_fallback_follows,
    output reg busy
);
    localparam nothing_any = 1'h0;
    localparam nothing_several = 1'h0;
    localparam nothing_any_sps = 1'h0;
    localparam nothing_any_dci = 1'h0;
    localparam nothing_any_fallback = 1'h0;
    localparam nothing_any_nfi_for_group_0 = 1'h0;
    localparam nothing_occasion_passed = 1'h0;
    localparam nothing_occasion_before_report = 1'h0;
    localparam nothing_lone = 1'h0;
    localparam nothing_repeats = 1'h0;
    localparam nothing_type3 = 1'h0;
    localparam [2:0] nothing_type3_index = 3'h0;
    localparam nothing_named = 1'h0;
    localparam nothing_group = 1'h0;
    localparam nothing_both_groups = 1'h0;
    localparam [1:0] nothing_nfi = 2'h0;
    localparam [1:0] nothing_other_total_dai = 2'h0;
    localparam nothing_fallback_follows = 1'h0;

    reg offer_valid;
    reg [7:0] offer_remaining;
    reg [2:0] offer_pri;
    reg offer_one_shot;
    reg [1:0] valid, valid_next;
    reg [7:0] resolved_remaining, resolved_remaining_next;
    reg resolved_waiting, resolved_waiting_next;
    reg resolved_past, resolved_past_next;
    reg resolved_due, resolved_due_next;
    reg resolved_reached, resolved_reached_next;
    reg resolved_carried, resolved_carried_next;
    reg resolved_ends_occasion, resolved_ends_occasion_next;
    reg [1:0] resolved_lends, resolved_lends_next;
    reg [2:0] resolved_pri, resolved_pri_next;
    reg [10:0] resolved_tag, resolved_tag_next;
    reg resolved_one_shot, resolved_one_shot_next;
    reg [2:0] resolved_index, resolved_index_next;
    reg resolved_sps, resolved_sps_next;
    reg resolved_fallback, resolved_fallback_next;
    reg resolved_counted, resolved_counted_next;
    reg resolved_lone, resolved_lone_next;
    reg [3:0] resolved_cell, resolved_cell_next;
    reg [5:0] resolved_row, resolved_row_next;
    reg [6:0] resolved_k1, resolved_k1_next;
    reg [4:0] resolved_counter_dai, resolved_counter_dai_next;
    reg [4:0] resolved_total_dai, resolved_total_dai_next;
    reg [3:0] resolved_positions, resolved_positions_next;
    reg resolved_second, resolved_second_next;
    reg [11:0] resolved_back, resolved_back_next;
    reg resolved_group, resolved_group_next;
    reg resolved_both_groups, resolved_both_groups_next;
    reg [1:0] resolved_other_total_dai, resolved_other_total_dai_next;
    reg [1:0] resolved_gives, resolved_gives_next;
    reg [1:0] resolved_nfi, resolved_nfi_next;
    reg [1:0] resolved_in_group, resolved_in_group_next;
    reg resolved_stale, resolved_stale_next;
    reg [11:0] resolved_ticket, resolved_ticket_next;
    reg [7:0] resolved_received, resolved_received_next;
    reg [23:0] resolved_bundle_of, resolved_bundle_of_next;
    reg [7:0] resolved_filled, resolved_filled_next;
    reg [3:0] resolved_stride, resolved_stride_next;
    reg resolved_two_tbs, resolved_two_tbs_next;
    reg resolved_per_cbg, resolved_per_cbg_next;
    reg [31:0] resolved_owned, resolved_owned_next;
    reg has_slot;
    reg [7:0] timed_remaining, timed_remaining_next;
    reg timed_waiting, timed_waiting_next;
    reg timed_past, timed_past_next;
    reg timed_due, timed_due_next;
    reg timed_reached, timed_reached_next;
    reg timed_carried, timed_carried_next;
    reg timed_ends_occasion, timed_ends_occasion_next;
    reg [1:0] timed_lends, timed_lends_next;
    reg [2:0] timed_pri, timed_pri_next;
    reg [10:0] timed_tag, timed_tag_next;
    reg timed_one_shot, timed_one_shot_next;
    reg [2:0] timed_index, timed_index_next;
    reg timed_sps, timed_sps_next;
    reg timed_fallback, timed_fallback_next;
    reg timed_counted, timed_counted_next;
    reg timed_lone, timed_lone_next;
    reg [3:0] timed_cell, timed_cell_next;
    reg [5:0] timed_row, timed_row_next;
    reg [6:0] timed_k1, timed_k1_next;
    reg [4:0] timed_counter_dai, timed_counter_dai_next;
    reg [4:0] timed_total_dai, timed_total_dai_next;
    reg [3:0] timed_positions, timed_positions_next;
    reg timed_second, timed_second_next;
    reg [11:0] timed_back, timed_back_next;
    reg timed_group, timed_group_next;
    reg timed_both_groups, timed_both_groups_next;
    reg [1:0] timed_other_total_dai, timed_other_total_dai_next;
    reg [1:0] timed_gives, timed_gives_next;
    reg [1:0] timed_nfi, timed_nfi_next;
    reg [1:0] timed_in_group, timed_in_group_next;
    reg timed_stale, timed_stale_next;
    reg [11:0] timed_ticket, timed_ticket_next;
    reg [7:0] timed_received, timed_received_next;
    reg [23:0] timed_bundle_of, timed_bundle_of_next;
    reg [7:0] timed_filled, timed_filled_next;
    reg [3:0] timed_stride, timed_stride_next;
    reg timed_two_tbs, timed_two_tbs_next;
    reg timed_per_cbg, timed_per_cbg_next;
    reg [31:0] timed_owned, timed_owned_next;
    reg marks_occasion;
    reg found_any, found_any_next;
    reg found_several, found_several_next;
    reg found_any_sps, found_any_sps_next;
    reg found_any_dci, found_any_dci_next;
    reg found_any_fallback, found_any_fallback_next;
    reg found_any_nfi_for_group_0, found_any_nfi_for_group_0_next;
    reg found_occasion_passed, found_occasion_passed_next;
    reg found_occasion_before_report, found_occasion_before_report_next;
    reg found_lone, found_lone_next;
    reg found_repeats, found_repeats_next;
    reg found_type3, found_type3_next;
    reg [2:0] found_type3_index, found_type3_index_next;
    reg found_named, found_named_next;
    reg found_group, found_group_next;
    reg found_both_groups, found_both_groups_next;
    reg [1:0] found_nfi, found_nfi_next;
    reg [1:0] found_other_total_dai, found_other_total_dai_next;
    reg found_fallback_follows, found_fallback_follows_next;
    reg finder_0_start;
    reg finder_0_valid;
    reg finder_0_ends_occasion;
    reg finder_0_own_valid;
    reg [7:0] finder_0_own_remaining;
    reg [2:0] finder_0_own_pri;
    reg finder_0_own_one_shot;
    wire finder_0_offer_valid;
    wire [7:0] finder_0_offer_remaining;
    wire [2:0] finder_0_offer_pri;
    wire finder_0_offer_one_shot;
    reg finder_1_start;
    reg finder_1_valid;
    reg finder_1_ends_occasion;
    reg finder_1_own_valid;
    reg [7:0] finder_1_own_remaining;
    reg [2:0] finder_1_own_pri;
    reg finder_1_own_one_shot;
    wire finder_1_offer_valid;
    wire [7:0] finder_1_offer_remaining;
    wire [2:0] finder_1_offer_pri;
    wire finder_1_offer_one_shot;
    reg releases_clear;
    reg releases_release_valid;
    reg [3:0] releases_release_cell;
    reg [2:0] releases_release_index;
    reg [6:0] releases_release_k1;
    reg [7:0] releases_record_remaining;
    reg releases_record_waiting;
    reg releases_record_past;
    reg releases_record_due;
    reg releases_record_reached;
    reg releases_record_carried;
    reg releases_record_ends_occasion;
    reg [1:0] releases_record_lends;
    reg [2:0] releases_record_pri;
    reg [10:0] releases_record_tag;
    reg releases_record_one_shot;
    reg [2:0] releases_record_index;
    reg releases_record_sps;
    reg releases_record_fallback;
    reg releases_record_counted;
    reg releases_record_lone;
    reg [3:0] releases_record_cell;
    reg [5:0] releases_record_row;
    reg [6:0] releases_record_k1;
    reg [4:0] releases_record_counter_dai;
    reg [4:0] releases_record_total_dai;
    reg [3:0] releases_record_positions;
    reg releases_record_second;
    reg [11:0] releases_record_back;
    reg releases_record_group;
    reg releases_record_both_groups;
    reg [1:0] releases_record_other_total_dai;
    reg [1:0] releases_record_gives;
    reg [1:0] releases_record_nfi;
    reg [1:0] releases_record_in_group;
    reg releases_record_stale;
    reg [11:0] releases_record_ticket;
    reg [7:0] releases_record_received;
    reg [23:0] releases_record_bundle_of;
    reg [7:0] releases_record_filled;
    reg [3:0] releases_record_stride;
    reg releases_record_two_tbs;
    reg releases_record_per_cbg;
    reg [31:0] releases_record_owned;
    wire releases_is_released;

    harq_survey_finder finder_0 (
        .aclk(aclk),
        .start(finder_0_start),
        .valid(finder_0_valid),
        .ends_occasion(finder_0_ends_occasion),
        .own_valid(finder_0_own_valid),
        .own_remaining(finder_0_own_remaining),
        .own_pri(finder_0_own_pri),
        .own_one_shot(finder_0_own_one_shot),
        .offer_valid(finder_0_offer_valid),
        .offer_remaining(finder_0_offer_remaining),
        .offer_pri(finder_0_offer_pri),
        .offer_one_shot(finder_0_offer_one_shot)
    );

    harq_survey_finder finder_1 (
        .aclk(aclk),
        .start(finder_1_start),
        .valid(finder_1_valid),
        .ends_occasion(finder_1_ends_occasion),
        .own_valid(finder_1_own_valid),
        .own_remaining(finder_1_own_remaining),
        .own_pri(finder_1_own_pri),
        .own_one_shot(finder_1_own_one_shot),
        .offer_valid(finder_1_offer_valid),
        .offer_remaining(finder_1_offer_remaining),
        .offer_pri(finder_1_offer_pri),
        .offer_one_shot(finder_1_offer_one_shot)
    );

    harq_survey_releases releases (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(releases_clear),
        .release_valid(releases_release_valid),
        .release_cell(releases_release_cell),
        .release_index(releases_release_index),
        .release_k1(releases_release_k1),
        .record_remaining(releases_record_remaining),
        .record_waiting(releases_record_waiting),
        .record_past(releases_record_past),
        .record_due(releases_record_due),
        .record_reached(releases_record_reached),
        .record_carried(releases_record_carried),
        .record_ends_occasion(releases_record_ends_occasion),
        .record_lends(releases_record_lends),
        .record_pri(releases_record_pri),
        .record_tag(releases_record_tag),
        .record_one_shot(releases_record_one_shot),
        .record_index(releases_record_index),
        .record_sps(releases_record_sps),
        .record_fallback(releases_record_fallback),
        .record_counted(releases_record_counted),
        .record_lone(releases_record_lone),
        .record_cell(releases_record_cell),
        .record_row(releases_record_row),
        .record_k1(releases_record_k1),
        .record_counter_dai(releases_record_counter_dai),
        .record_total_dai(releases_record_total_dai),
        .record_positions(releases_record_positions),
        .record_second(releases_record_second),
        .record_back(releases_record_back),
        .record_group(releases_record_group),
        .record_both_groups(releases_record_both_groups),
        .record_other_total_dai(releases_record_other_total_dai),
        .record_gives(releases_record_gives),
        .record_nfi(releases_record_nfi),
        .record_in_group(releases_record_in_group),
        .record_stale(releases_record_stale),
        .record_ticket(releases_record_ticket),
        .record_received(releases_record_received),
        .record_bundle_of(releases_record_bundle_of),
        .record_filled(releases_record_filled),
        .record_stride(releases_record_stride),
        .record_two_tbs(releases_record_two_tbs),
        .record_per_cbg(releases_record_per_cbg),
        .record_owned(releases_record_owned),
        .is_released(releases_is_released)
    );

    always @(*) begin
        found_any_next = found_any;
        found_several_next = found_several;
        found_any_sps_next = found_any_sps;
        found_any_dci_next = found_any_dci;
        found_any_fallback_next = found_any_fallback;
        found_any_nfi_for_group_0_next = found_any_nfi_for_group_0;
        found_occasion_passed_next = found_occasion_passed;
        found_occasion_before_report_next = found_occasion_before_report;
        found_lone_next = found_lone;
        found_repeats_next = found_repeats;
        found_type3_next = found_type3;
        found_type3_index_next = found_type3_index;
        found_named_next = found_named;
        found_group_next = found_group;
        found_both_groups_next = found_both_groups;
        found_nfi_next = found_nfi;
        found_other_total_dai_next = found_other_total_dai;
        found_fallback_follows_next = found_fallback_follows;
        valid_next = (valid << 1) | in_valid;
        busy = |valid;
        finder_0_start = start;
        finder_0_valid = in_valid;
        finder_0_ends_occasion = in_record_ends_occasion;
        finder_0_own_valid = in_record_lends[0];
        finder_0_own_remaining = in_record_remaining;
        finder_0_own_pri = in_record_pri;
        finder_0_own_one_shot = in_record_one_shot;
        finder_1_start = start;
        finder_1_valid = in_valid;
        finder_1_ends_occasion = in_record_ends_occasion;
        finder_1_own_valid = in_record_lends[1];
        finder_1_own_remaining = in_record_remaining;
        finder_1_own_pri = in_record_pri;
        finder_1_own_one_shot = in_record_one_shot;
        if (in_record_group) begin
            offer_valid = finder_1_offer_valid;
            offer_remaining = finder_1_offer_remaining;
            offer_pri = finder_1_offer_pri;
            offer_one_shot = finder_1_offer_one_shot;
        end
        else begin
            offer_valid = finder_0_offer_valid;
            offer_remaining = finder_0_offer_remaining;
            offer_pri = finder_0_offer_pri;
            offer_one_shot = finder_0_offer_one_shot;
        end
        // A DCI lends once, to all that wait before it. What the last selection found no longer holds
        resolved_remaining_next = in_record_remaining;
        resolved_waiting_next = in_record_waiting;
        resolved_past_next = in_record_past;
        resolved_due_next = in_record_due;
        resolved_reached_next = in_record_reached;
        resolved_carried_next = in_record_carried;
        resolved_ends_occasion_next = in_record_ends_occasion;
        resolved_lends_next = in_record_lends;
        resolved_pri_next = in_record_pri;
        resolved_tag_next = in_record_tag;
        resolved_one_shot_next = in_record_one_shot;
        resolved_index_next = in_record_index;
        resolved_sps_next = in_record_sps;
        resolved_fallback_next = in_record_fallback;
        resolved_counted_next = in_record_counted;
        resolved_lone_next = in_record_lone;
        resolved_cell_next = in_record_cell;
        resolved_row_next = in_record_row;
        resolved_k1_next = in_record_k1;
        resolved_counter_dai_next = in_record_counter_dai;
        resolved_total_dai_next = in_record_total_dai;
        resolved_positions_next = in_record_positions;
        resolved_second_next = in_record_second;
        resolved_back_next = in_record_back;
        resolved_group_next = in_record_group;
        resolved_both_groups_next = in_record_both_groups;
        resolved_other_total_dai_next = in_record_other_total_dai;
        resolved_gives_next = in_record_gives;
        resolved_nfi_next = in_record_nfi;
        resolved_in_group_next = in_record_in_group;
        resolved_stale_next = in_record_stale;
        resolved_ticket_next = in_record_ticket;
        resolved_received_next = in_record_received;
        resolved_bundle_of_next = in_record_bundle_of;
        resolved_filled_next = in_record_filled;
        resolved_stride_next = in_record_stride;
        resolved_two_tbs_next = in_record_two_tbs;
        resolved_per_cbg_next = in_record_per_cbg;
        resolved_owned_next = in_record_owned;
        resolved_lends_next = 0;
        resolved_carried_next = 1'b0;
        resolved_back_next = 0;
        if (in_record_waiting && offer_valid) begin
            resolved_waiting_next = 1'b0;
            resolved_remaining_next = offer_remaining;
            // The PRIs must match only where there are no groups
            resolved_past_next = pri_match && ~finder_0_offer_one_shot && (finder_0_offer_pri != in_record_pri);
        end
        releases_clear = forget_releases;
        releases_release_valid = release_valid;
        releases_release_cell = release_cell;
        releases_release_index = release_index;
        releases_release_k1 = release_k1;
        releases_record_remaining = in_record_remaining;
        releases_record_waiting = in_record_waiting;
        releases_record_past = in_record_past;
        releases_record_due = in_record_due;
        releases_record_reached = in_record_reached;
        releases_record_carried = in_record_carried;
        releases_record_ends_occasion = in_record_ends_occasion;
        releases_record_lends = in_record_lends;
        releases_record_pri = in_record_pri;
        releases_record_tag = in_record_tag;
        releases_record_one_shot = in_record_one_shot;
        releases_record_index = in_record_index;
        releases_record_sps = in_record_sps;
        releases_record_fallback = in_record_fallback;
        releases_record_counted = in_record_counted;
        releases_record_lone = in_record_lone;
        releases_record_cell = in_record_cell;
        releases_record_row = in_record_row;
        releases_record_k1 = in_record_k1;
        releases_record_counter_dai = in_record_counter_dai;
        releases_record_total_dai = in_record_total_dai;
        releases_record_positions = in_record_positions;
        releases_record_second = in_record_second;
        releases_record_back = in_record_back;
        releases_record_group = in_record_group;
        releases_record_both_groups = in_record_both_groups;
        releases_record_other_total_dai = in_record_other_total_dai;
        releases_record_gives = in_record_gives;
        releases_record_nfi = in_record_nfi;
        releases_record_in_group = in_record_in_group;
        releases_record_stale = in_record_stale;
        releases_record_ticket = in_record_ticket;
        releases_record_received = in_record_received;
        releases_record_bundle_of = in_record_bundle_of;
        releases_record_filled = in_record_filled;
        releases_record_stride = in_record_stride;
        releases_record_two_tbs = in_record_two_tbs;
        releases_record_per_cbg = in_record_per_cbg;
        releases_record_owned = in_record_owned;
        has_slot = ~resolved_waiting && ~resolved_past && ~releases_is_released;
        timed_remaining_next = resolved_remaining;
        timed_waiting_next = resolved_waiting;
        timed_past_next = resolved_past;
        timed_due_next = resolved_due;
        timed_reached_next = resolved_reached;
        timed_carried_next = resolved_carried;
        timed_ends_occasion_next = resolved_ends_occasion;
        timed_lends_next = resolved_lends;
        timed_pri_next = resolved_pri;
        timed_tag_next = resolved_tag;
        timed_one_shot_next = resolved_one_shot;
        timed_index_next = resolved_index;
        timed_sps_next = resolved_sps;
        timed_fallback_next = resolved_fallback;
        timed_counted_next = resolved_counted;
        timed_lone_next = resolved_lone;
        timed_cell_next = resolved_cell;
        timed_row_next = resolved_row;
        timed_k1_next = resolved_k1;
        timed_counter_dai_next = resolved_counter_dai;
        timed_total_dai_next = resolved_total_dai;
        timed_positions_next = resolved_positions;
        timed_second_next = resolved_second;
        timed_back_next = resolved_back;
        timed_group_next = resolved_group;
        timed_both_groups_next = resolved_both_groups;
        timed_other_total_dai_next = resolved_other_total_dai;
        timed_gives_next = resolved_gives;
        timed_nfi_next = resolved_nfi;
        timed_in_group_next = resolved_in_group;
        timed_stale_next = resolved_stale;
        timed_ticket_next = resolved_ticket;
        timed_received_next = resolved_received;
        timed_bundle_of_next = resolved_bundle_of;
        timed_filled_next = resolved_filled;
        timed_stride_next = resolved_stride;
        timed_two_tbs_next = resolved_two_tbs;
        timed_per_cbg_next = resolved_per_cbg;
        timed_owned_next = resolved_owned;
        timed_past_next = resolved_past || releases_is_released;
        timed_due_next = has_slot && (resolved_remaining == horizon);
        timed_reached_next = resolved_past || (has_slot && (resolved_remaining <= horizon));
        out_valid = valid[1];
        out_record_remaining = timed_remaining;
        out_record_waiting = timed_waiting;
        out_record_past = timed_past;
        out_record_due = timed_due;
        out_record_reached = timed_reached;
        out_record_carried = timed_carried;
        out_record_ends_occasion = timed_ends_occasion;
        out_record_lends = timed_lends;
        out_record_pri = timed_pri;
        out_record_tag = timed_tag;
        out_record_one_shot = timed_one_shot;
        out_record_index = timed_index;
        out_record_sps = timed_sps;
        out_record_fallback = timed_fallback;
        out_record_counted = timed_counted;
        out_record_lone = timed_lone;
        out_record_cell = timed_cell;
        out_record_row = timed_row;
        out_record_k1 = timed_k1;
        out_record_counter_dai = timed_counter_dai;
        out_record_total_dai = timed_total_dai;
        out_record_positions = timed_positions;
        out_record_second = timed_second;
        out_record_back = timed_back;
        out_record_group = timed_group;
        out_record_both_groups = timed_both_groups;
        out_record_other_total_dai = timed_other_total_dai;
        out_record_gives = timed_gives;
        out_record_nfi = timed_nfi;
        out_record_in_group = timed_in_group;
        out_record_stale = timed_stale;
        out_record_ticket = timed_ticket;
        out_record_received = timed_received;
        out_record_bundle_of = timed_bundle_of;
        out_record_filled = timed_filled;
        out_record_stride = timed_stride;
        out_record_two_tbs = timed_two_tbs;
        out_record_per_cbg = timed_per_cbg;
        out_record_owned = timed_owned;
        summary_any = found_any;
        summary_several = found_several;
        summary_any_sps = found_any_sps;
        summary_any_dci = found_any_dci;
        summary_any_fallback = found_any_fallback;
        summary_any_nfi_for_group_0 = found_any_nfi_for_group_0;
        summary_occasion_passed = found_occasion_passed;
        summary_occasion_before_report = found_occasion_before_report;
        summary_lone = found_lone;
        summary_repeats = found_repeats;
        summary_type3 = found_type3;
        summary_type3_index = found_type3_index;
        summary_named = found_named;
        summary_group = found_group;
        summary_both_groups = found_both_groups;
        summary_nfi = found_nfi;
        summary_other_total_dai = found_other_total_dai;
        summary_fallback_follows = found_fallback_follows;
        marks_occasion = out_valid && timed_reached && ~timed_due && ~timed_past && timed_counted && ~timed_sps && (~timed_group || timed_both_groups);
        if (start) begin
            found_any_next = nothing_any;
            found_several_next = nothing_several;
            found_any_sps_next = nothing_any_sps;
            found_any_dci_next = nothing_any_dci;
            found_any_fallback_next = nothing_any_fallback;
            found_any_nfi_for_group_0_next = nothing_any_nfi_for_group_0;
            found_occasion_passed_next = nothing_occasion_passed;
            found_occasion_before_report_next = nothing_occasion_before_report;
            found_lone_next = nothing_lone;
            found_repeats_next = nothing_repeats;
            found_type3_next = nothing_type3;
            found_type3_index_next = nothing_type3_index;
            found_named_next = nothing_named;
            found_group_next = nothing_group;
            found_both_groups_next = nothing_both_groups;
            found_nfi_next = nothing_nfi;
            found_other_total_dai_next = nothing_other_total_dai;
            found_fallback_follows_next = nothing_fallback_follows;
        end
        else if (marks_occasion) begin
            found_occasion_before_report_next = 1'b1;
            if (timed_remaining < elapsed) begin
                found_occasion_passed_next = 1'b1;
            end
        end
        else if (out_valid && timed_due) begin
            found_any_next = 1'b1;
            found_several_next = found_any;
            found_any_sps_next = found_any_sps || timed_sps;
            found_any_dci_next = found_any_dci || ~timed_sps;
            found_any_fallback_next = found_any_fallback || timed_fallback;
            found_any_nfi_for_group_0_next = found_any_nfi_for_group_0 || (~timed_fallback && timed_gives[0] && ~timed_stale);
            found_lone_next = timed_lone;
            found_repeats_next = timed_per_cbg && ~timed_second;
            if (timed_one_shot && ~found_type3) begin
                found_type3_next = 1'b1;
                found_type3_index_next = timed_index;
            end
            if (~timed_sps && ~timed_fallback && ~found_named) begin
                found_named_next = 1'b1;
                found_group_next = timed_group;
                found_both_groups_next = timed_both_groups;
                found_nfi_next = timed_nfi;
                found_other_total_dai_next = timed_other_total_dai;
                found_fallback_follows_next = found_any_fallback;
            end
        end
    end

    wire unused_fields = &{1'b0,
        offer_pri, offer_one_shot};

    always @(posedge aclk) begin
        valid <= valid_next;
        resolved_remaining <= resolved_remaining_next;
        resolved_waiting <= resolved_waiting_next;
        resolved_past <= resolved_past_next;
        resolved_due <= resolved_due_next;
        resolved_reached <= resolved_reached_next;
        resolved_carried <= resolved_carried_next;
        resolved_ends_occasion <= resolved_ends_occasion_next;
        resolved_lends <= resolved_lends_next;
        resolved_pri <= resolved_pri_next;
        resolved_tag <= resolved_tag_next;
        resolved_one_shot <= resolved_one_shot_next;
        resolved_index <= resolved_index_next;
        resolved_sps <= resolved_sps_next;
        resolved_fallback <= resolved_fallback_next;
        resolved_counted <= resolved_counted_next;
        resolved_lone <= resolved_lone_next;
        resolved_cell <= resolved_cell_next;
        resolved_row <= resolved_row_next;
        resolved_k1 <= resolved_k1_next;
        resolved_counter_dai <= resolved_counter_dai_next;
        resolved_total_dai <= resolved_total_dai_next;
        resolved_positions <= resolved_positions_next;
        resolved_second <= resolved_second_next;
        resolved_back <= resolved_back_next;
        resolved_group <= resolved_group_next;
        resolved_both_groups <= resolved_both_groups_next;
        resolved_other_total_dai <= resolved_other_total_dai_next;
        resolved_gives <= resolved_gives_next;
        resolved_nfi <= resolved_nfi_next;
        resolved_in_group <= resolved_in_group_next;
        resolved_stale <= resolved_stale_next;
        resolved_ticket <= resolved_ticket_next;
        resolved_received <= resolved_received_next;
        resolved_bundle_of <= resolved_bundle_of_next;
        resolved_filled <= resolved_filled_next;
        resolved_stride <= resolved_stride_next;
        resolved_two_tbs <= resolved_two_tbs_next;
        resolved_per_cbg <= resolved_per_cbg_next;
        resolved_owned <= resolved_owned_next;
        timed_remaining <= timed_remaining_next;
        timed_waiting <= timed_waiting_next;
        timed_past <= timed_past_next;
        timed_due <= timed_due_next;
        timed_reached <= timed_reached_next;
        timed_carried <= timed_carried_next;
        timed_ends_occasion <= timed_ends_occasion_next;
        timed_lends <= timed_lends_next;
        timed_pri <= timed_pri_next;
        timed_tag <= timed_tag_next;
        timed_one_shot <= timed_one_shot_next;
        timed_index <= timed_index_next;
        timed_sps <= timed_sps_next;
        timed_fallback <= timed_fallback_next;
        timed_counted <= timed_counted_next;
        timed_lone <= timed_lone_next;
        timed_cell <= timed_cell_next;
        timed_row <= timed_row_next;
        timed_k1 <= timed_k1_next;
        timed_counter_dai <= timed_counter_dai_next;
        timed_total_dai <= timed_total_dai_next;
        timed_positions <= timed_positions_next;
        timed_second <= timed_second_next;
        timed_back <= timed_back_next;
        timed_group <= timed_group_next;
        timed_both_groups <= timed_both_groups_next;
        timed_other_total_dai <= timed_other_total_dai_next;
        timed_gives <= timed_gives_next;
        timed_nfi <= timed_nfi_next;
        timed_in_group <= timed_in_group_next;
        timed_stale <= timed_stale_next;
        timed_ticket <= timed_ticket_next;
        timed_received <= timed_received_next;
        timed_bundle_of <= timed_bundle_of_next;
        timed_filled <= timed_filled_next;
        timed_stride <= timed_stride_next;
        timed_two_tbs <= timed_two_tbs_next;
        timed_per_cbg <= timed_per_cbg_next;
        timed_owned <= timed_owned_next;
        found_any <= found_any_next;
        found_several <= found_several_next;
        found_any_sps <= found_any_sps_next;
        found_any_dci <= found_any_dci_next;
        found_any_fallback <= found_any_fallback_next;
        found_any_nfi_for_group_0 <= found_any_nfi_for_group_0_next;
        found_occasion_passed <= found_occasion_passed_next;
        found_occasion_before_report <= found_occasion_before_report_next;
        found_lone <= found_lone_next;
        found_repeats <= found_repeats_next;
        found_type3 <= found_type3_next;
        found_type3_index <= found_type3_index_next;
        found_named <= found_named_next;
        found_group <= found_group_next;
        found_both_groups <= found_both_groups_next;
        found_nfi <= found_nfi_next;
        found_other_total_dai <= found_other_total_dai_next;
        found_fallback_follows <= found_fallback_follows_next;
        if (!aresetn) begin
            valid <= 2'h0;
        end
    end
endmodule

module harq_planner (
    input wire aclk,
    input wire [3:0] settings_last_cell,
    input wire settings_type1,
    input wire settings_enhanced,
    input wire settings_bundle_pucch,
    input wire settings_bundle_pusch,
    input wire settings_other_group_fields,
    input wire settings_ul_dai_per_group,
    input wire [4:0] settings_dai_mask,
    input wire settings_pri_match,
    input wire settings_interleave,
    input wire trigger_pusch,
    input wire trigger_has_ul_dai,
    input wire [4:0] trigger_ul_dai_0,
    input wire [4:0] trigger_ul_dai_1,
    input wire [7:0] trigger_ahead,
    input wire summary_any,
    input wire summary_several,
    input wire summary_any_sps,
    input wire summary_any_dci,
    input wire summary_any_fallback,
    input wire summary_any_nfi_for_group_0,
    input wire summary_occasion_passed,
    input wire summary_occasion_before_report,
    input wire summary_lone,
    input wire summary_repeats,
    input wire summary_type3,
    input wire [2:0] summary_type3_index,
    input wire summary_named,
    input wire summary_group,
    input wire summary_both_groups,
    input wire [1:0] summary_nfi,
    input wire [1:0] summary_other_total_dai,
    input wire summary_fallback_follows,
    output reg plan_full,
    output reg plan_short,
    output reg plan_plain,
    output reg plan_grouped,
    output reg plan_type3,
    output reg [2:0] plan_type3_index,
    output reg plan_spatial,
    output reg plan_ranked,
    output reg plan_may_shrink,
    output reg [1:0] plan_included,
    output reg [1:0] plan_checked,
    output reg [1:0] plan_nfi,
    output reg closing_0_forced,
    output reg [4:0] closing_0_field,
    output reg closing_0_omit_if_empty,
    output reg closing_1_forced,
    output reg [4:0] closing_1_field,
    output reg closing_1_omit_if_empty,
    output reg closing_2_forced,
    output reg [4:0] closing_2_field,
    output reg closing_2_omit_if_empty,
    output reg closing_3_forced,
    output reg [4:0] closing_3_field,
    output reg closing_3_omit_if_empty
);
    reg chosen_full, chosen_full_next;
    reg chosen_short, chosen_short_next;
    reg chosen_plain, chosen_plain_next;
    reg chosen_grouped, chosen_grouped_next;
    reg chosen_type3, chosen_type3_next;
    reg [2:0] chosen_type3_index, chosen_type3_index_next;
    reg chosen_spatial, chosen_spatial_next;
    reg chosen_ranked, chosen_ranked_next;
    reg chosen_may_shrink, chosen_may_shrink_next;
    reg [1:0] chosen_included, chosen_included_next;
    reg [1:0] chosen_checked, chosen_checked_next;
    reg [1:0] chosen_nfi, chosen_nfi_next;
    reg chosen_closing_0_forced, chosen_closing_0_forced_next;
    reg [4:0] chosen_closing_0_field, chosen_closing_0_field_next;
    reg chosen_closing_0_omit_if_empty, chosen_closing_0_omit_if_empty_next;
    reg chosen_closing_1_forced, chosen_closing_1_forced_next;
    reg [4:0] chosen_closing_1_field, chosen_closing_1_field_next;
    reg chosen_closing_1_omit_if_empty, chosen_closing_1_omit_if_empty_next;
    reg chosen_closing_2_forced, chosen_closing_2_forced_next;
    reg [4:0] chosen_closing_2_field, chosen_closing_2_field_next;
    reg chosen_closing_2_omit_if_empty, chosen_closing_2_omit_if_empty_next;
    reg chosen_closing_3_forced, chosen_closing_3_forced_next;
    reg [4:0] chosen_closing_3_field, chosen_closing_3_field_next;
    reg chosen_closing_3_omit_if_empty, chosen_closing_3_omit_if_empty_next;
    reg type1;
    reg type2;
    reg is_short;
    reg ul_dai_is_one;
    reg by_groups;
    reg [4:0] ul_dai;
    reg is_lowest;
    reg has_ul_dai;

    always @(*) begin
        type1 = settings_type1 && ~summary_type3;
        type2 = ~settings_type1 && ~summary_type3;
        is_short = (summary_lone && ~summary_several) || (summary_any_sps && ~summary_any_dci);
        ul_dai_is_one = trigger_has_ul_dai && trigger_ul_dai_0[0];
        by_groups = settings_enhanced && (~summary_any_fallback || (summary_any_nfi_for_group_0 && ~summary_occasion_before_report));
        chosen_full_next = type1 && (ul_dai_is_one || (~trigger_has_ul_dai && summary_any && ~is_short));
        chosen_short_next = type1 && ~ul_dai_is_one && is_short;
        chosen_plain_next = type2 && ~by_groups;
        chosen_grouped_next = type2 && by_groups;
        chosen_type3_next = summary_type3;
        chosen_type3_index_next = summary_type3_index;
        chosen_spatial_next = (trigger_pusch && settings_bundle_pusch) || (~trigger_pusch && settings_bundle_pucch);
        chosen_ranked_next = (type1 && is_short) || (type2 && summary_any_sps);
        chosen_may_shrink_next = (settings_last_cell == 0) && summary_repeats && ~summary_several;
        chosen_nfi_next = summary_nfi;
        chosen_checked_next = 0;
        if (~summary_named || ~type2 || ~by_groups) begin
            chosen_included_next = 0;
        end
        else if (summary_both_groups) begin
            chosen_included_next = 3;
            if (settings_other_group_fields && summary_group) begin
                chosen_checked_next = 1;
            end
            else if (settings_other_group_fields) begin
                chosen_checked_next = 2;
            end
        end
        else if (summary_group) begin
            chosen_included_next = 2;
        end
        else begin
            chosen_included_next = 1;
        end
        plan_full = chosen_full;
        plan_short = chosen_short;
        plan_plain = chosen_plain;
        plan_grouped = chosen_grouped;
        plan_type3 = chosen_type3;
        plan_type3_index = chosen_type3_index;
        plan_spatial = chosen_spatial;
        plan_ranked = chosen_ranked;
        plan_may_shrink = chosen_may_shrink;
        plan_included = chosen_included;
        plan_checked = chosen_checked;
        plan_nfi = chosen_nfi;
        // A UL DAI of two bits serves the lowest group in the report
        is_lowest = (chosen_included == 2) == 1'b0;
        if (chosen_grouped) begin
            has_ul_dai = trigger_has_ul_dai && (settings_ul_dai_per_group || is_lowest);
        end
        else begin
            has_ul_dai = trigger_has_ul_dai && 1'b1 && chosen_plain;
        end
        ul_dai = trigger_ul_dai_0;
        if (settings_ul_dai_per_group) begin
            ul_dai = ul_dai[3:2];
        end
        chosen_closing_0_forced_next = has_ul_dai || (chosen_checked[0] && ~(1'b1 && summary_fallback_follows));
        if (has_ul_dai) begin
            chosen_closing_0_field_next = ul_dai;
        end
        else begin
            chosen_closing_0_field_next = summary_other_total_dai;
        end
        chosen_closing_0_omit_if_empty_next = has_ul_dai && (ul_dai == settings_dai_mask) && ~(1'b1 && chosen_plain && summary_any_sps);
        closing_0_forced = chosen_closing_0_forced;
        closing_0_field = chosen_closing_0_field;
        closing_0_omit_if_empty = chosen_closing_0_omit_if_empty;
        ul_dai = trigger_ul_dai_1;
        if (settings_ul_dai_per_group) begin
            ul_dai = ul_dai[3:2];
        end
        chosen_closing_1_forced_next = has_ul_dai || (chosen_checked[0] && ~(1'b1 && summary_fallback_follows));
        if (has_ul_dai) begin
            chosen_closing_1_field_next = ul_dai;
        end
        else begin
            chosen_closing_1_field_next = summary_other_total_dai;
        end
        chosen_closing_1_omit_if_empty_next = has_ul_dai && (ul_dai == settings_dai_mask) && 1'b1;
        closing_1_forced = chosen_closing_1_forced;
        closing_1_field = chosen_closing_1_field;
        closing_1_omit_if_empty = chosen_closing_1_omit_if_empty;
        // A UL DAI of two bits serves the lowest group in the report
        is_lowest = (chosen_included == 2) == 1'b1;
        if (chosen_grouped) begin
            has_ul_dai = trigger_has_ul_dai && (settings_ul_dai_per_group || is_lowest);
        end
        else begin
            has_ul_dai = trigger_has_ul_dai && 1'b0 && chosen_plain;
        end
        ul_dai = trigger_ul_dai_0;
        if (settings_ul_dai_per_group) begin
            ul_dai = ul_dai[1:0];
        end
        chosen_closing_2_forced_next = has_ul_dai || (chosen_checked[1] && 1'b1);
        if (has_ul_dai) begin
            chosen_closing_2_field_next = ul_dai;
        end
        else begin
            chosen_closing_2_field_next = summary_other_total_dai;
        end
        chosen_closing_2_omit_if_empty_next = has_ul_dai && (ul_dai == settings_dai_mask) && ~(1'b1 && chosen_plain && summary_any_sps);
        closing_2_forced = chosen_closing_2_forced;
        closing_2_field = chosen_closing_2_field;
        closing_2_omit_if_empty = chosen_closing_2_omit_if_empty;
        ul_dai = trigger_ul_dai_1;
        if (settings_ul_dai_per_group) begin
            ul_dai = ul_dai[1:0];
        end
        chosen_closing_3_forced_next = has_ul_dai || (chosen_checked[1] && 1'b1);
        if (has_ul_dai) begin
            chosen_closing_3_field_next = ul_dai;
        end
        else begin
            chosen_closing_3_field_next = summary_other_total_dai;
        end
        chosen_closing_3_omit_if_empty_next = has_ul_dai && (ul_dai == settings_dai_mask) && 1'b1;
        closing_3_forced = chosen_closing_3_forced;
        closing_3_field = chosen_closing_3_field;
        closing_3_omit_if_empty = chosen_closing_3_omit_if_empty;
    end

    wire unused_fields = &{1'b0,
        settings_pri_match, settings_interleave, trigger_ahead, summary_occasion_passed};

    always @(posedge aclk) begin
        chosen_full <= chosen_full_next;
        chosen_short <= chosen_short_next;
        chosen_plain <= chosen_plain_next;
        chosen_grouped <= chosen_grouped_next;
        chosen_type3 <= chosen_type3_next;
        chosen_type3_index <= chosen_type3_index_next;
        chosen_spatial <= chosen_spatial_next;
        chosen_ranked <= chosen_ranked_next;
        chosen_may_shrink <= chosen_may_shrink_next;
        chosen_included <= chosen_included_next;
        chosen_checked <= chosen_checked_next;
        chosen_nfi <= chosen_nfi_next;
        chosen_closing_0_forced <= chosen_closing_0_forced_next;
        chosen_closing_0_field <= chosen_closing_0_field_next;
        chosen_closing_0_omit_if_empty <= chosen_closing_0_omit_if_empty_next;
        chosen_closing_1_forced <= chosen_closing_1_forced_next;
        chosen_closing_1_field <= chosen_closing_1_field_next;
        chosen_closing_1_omit_if_empty <= chosen_closing_1_omit_if_empty_next;
        chosen_closing_2_forced <= chosen_closing_2_forced_next;
        chosen_closing_2_field <= chosen_closing_2_field_next;
        chosen_closing_2_omit_if_empty <= chosen_closing_2_omit_if_empty_next;
        chosen_closing_3_forced <= chosen_closing_3_forced_next;
        chosen_closing_3_field <= chosen_closing_3_field_next;
        chosen_closing_3_omit_if_empty <= chosen_closing_3_omit_if_empty_next;
    end
endmodule

module harq_select_board_slots_ram (
    input wire aclk,
    input wire write_enable,
    input wire [6:0] write_address,
    input wire [31:0] write_data,
    input wire read_enable,
    input wire [6:0] read_address,
    output reg [31:0] read_data
);
    (* ram_style = "distributed" *) reg [31:0] words [0:15];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[3:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[3:0]];
        end
    end
endmodule

module harq_select_board_slots (
    input wire aclk,
    input wire clear,
    input wire [6:0] address,
    output reg [31:0] old,
    input wire write,
    input wire [31:0] updated
);
    localparam has_bypass = 1'h1;

    reg [6:0] held, held_next;
    reg [15:0] written_0, written_0_next;
    reg [15:0] row;
    reg was_written, was_written_next;
    reg bypass, bypass_next;
    reg [31:0] last_update, last_update_next;
    reg ram_write_enable;
    reg [6:0] ram_write_address;
    reg [31:0] ram_write_data;
    reg ram_read_enable;
    reg [6:0] ram_read_address;
    wire [31:0] ram_read_data;

    harq_select_board_slots_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );

    always @(*) begin
        written_0_next = written_0;
        ram_read_enable = 1'b1;
        ram_read_address = address;
        held_next = address;
        row = written_0;
        was_written_next = row[address[3:0]];
        bypass_next = has_bypass && write && (held == address);
        last_update_next = updated;
        if (bypass) begin
            old = last_update;
        end
        else if (was_written) begin
            old = ram_read_data;
        end
        else begin
            old = 0;
        end
        ram_write_enable = write;
        ram_write_address = held;
        ram_write_data = updated;
        if (clear) begin
            written_0_next = 0;
        end
        else if (write && (held[6:4] == 0)) begin
            written_0_next = written_0 | (1'b1 << held[3:0]);
        end
    end

    always @(posedge aclk) begin
        held <= held_next;
        written_0 <= written_0_next;
        was_written <= was_written_next;
        bypass <= bypass_next;
        last_update <= last_update_next;
    end
endmodule

module harq_select_board (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire post,
    input wire [7:0] posted_remaining,
    input wire posted_waiting,
    input wire posted_past,
    input wire posted_due,
    input wire posted_reached,
    input wire posted_carried,
    input wire posted_ends_occasion,
    input wire [1:0] posted_lends,
    input wire [2:0] posted_pri,
    input wire [10:0] posted_tag,
    input wire posted_one_shot,
    input wire [2:0] posted_index,
    input wire posted_sps,
    input wire posted_fallback,
    input wire posted_counted,
    input wire posted_lone,
    input wire [3:0] posted_cell,
    input wire [5:0] posted_row,
    input wire [6:0] posted_k1,
    input wire [4:0] posted_counter_dai,
    input wire [4:0] posted_total_dai,
    input wire [3:0] posted_positions,
    input wire posted_second,
    input wire [11:0] posted_back,
    input wire posted_group,
    input wire posted_both_groups,
    input wire [1:0] posted_other_total_dai,
    input wire [1:0] posted_gives,
    input wire [1:0] posted_nfi,
    input wire [1:0] posted_in_group,
    input wire posted_stale,
    input wire [11:0] posted_ticket,
    input wire [7:0] posted_received,
    input wire [23:0] posted_bundle_of,
    input wire [7:0] posted_filled,
    input wire [3:0] posted_stride,
    input wire posted_two_tbs,
    input wire posted_per_cbg,
    input wire [31:0] posted_owned,
    input wire [7:0] slot,
    output reg given,
    output reg nfi
);
    reg [7:0] address;
    reg [3:0] column, column_next;
    reg [4:0] nfi_column;
    reg posting, posting_next;
    reg nfi_to_post, nfi_to_post_next;
    reg slots_clear;
    reg [6:0] slots_address;
    wire [31:0] slots_old;
    reg slots_write;
    reg [31:0] slots_updated;

    harq_select_board_slots slots (
        .aclk(aclk),
        .clear(slots_clear),
        .address(slots_address),
        .old(slots_old),
        .write(slots_write),
        .updated(slots_updated)
    );

    always @(*) begin
        if (post) begin
            address = posted_remaining;
        end
        else begin
            address = slot;
        end
        slots_clear = clear;
        slots_address = address[7:4];
        column_next = address[3:0];
        nfi_to_post_next = posted_nfi[0];
        posting_next = post && posted_gives[0] && ~posted_fallback && ~posted_waiting && ~posted_past;
        nfi_column = column | 16;
        given = slots_old[column];
        nfi = slots_old[nfi_column];
        // The walk runs backwards, so the first to post is the last DCI
        slots_write = posting && ~given;
        slots_updated = slots_old | (1'b1 << column);
        slots_updated = (slots_updated & ~(1 << (nfi_column)) | ((nfi_to_post) << (nfi_column)));
    end

    wire unused_fields = &{1'b0,
        posted_due, posted_reached, posted_carried, posted_ends_occasion,
        posted_lends, posted_pri, posted_tag, posted_one_shot,
        posted_index, posted_sps, posted_counted, posted_lone,
        posted_cell, posted_row, posted_k1, posted_counter_dai,
        posted_total_dai, posted_positions, posted_second, posted_back,
        posted_group, posted_both_groups, posted_other_total_dai, posted_in_group,
        posted_stale, posted_ticket, posted_received, posted_bundle_of,
        posted_filled, posted_stride, posted_two_tbs, posted_per_cbg,
        posted_owned};

    always @(posedge aclk) begin
        column <= column_next;
        posting <= posting_next;
        nfi_to_post <= nfi_to_post_next;
        if (!aresetn) begin
            posting <= 1'h0;
        end
    end
endmodule

module harq_select_group (
    input wire aclk,
    input wire start,
    input wire valid,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    output reg member,
    output reg stays
);
    localparam no_run_begun = 1'h0;
    localparam no_run_nfi = 1'h0;
    localparam no_run_ended = 1'h0;

    reg current_begun, current_begun_next;
    reg current_nfi, current_nfi_next;
    reg current_ended, current_ended_next;
    reg settled_begun, settled_begun_next;
    reg settled_nfi, settled_nfi_next;
    reg settled_ended, settled_ended_next;
    reg nfi;
    reg own;
    reg in_current;
    reg in_settled;
    reg current_has_ended;
    reg settled_has_ended;
    reg still_acts;

    always @(*) begin
        current_begun_next = current_begun;
        current_nfi_next = current_nfi;
        current_ended_next = current_ended;
        settled_begun_next = settled_begun;
        settled_nfi_next = settled_nfi;
        settled_ended_next = settled_ended;
        nfi = record_nfi[0];
        own = record_group == 1'b0;
        in_current = record_in_group[0] && record_gives[0] && record_reached;
        in_settled = in_current && record_past;
        current_has_ended = current_ended || (in_current && current_begun && (nfi != current_nfi));
        settled_has_ended = settled_ended || (in_settled && settled_begun && (nfi != settled_nfi));
        member = in_current && own && ~current_has_ended;
        // Another group's DCI brings no bits, so a later record with the same NFI replaces it
        still_acts = in_settled && (own || ~settled_begun);
        stays = record_in_group[0] && ~settled_has_ended && (~record_past || still_acts);
        if (start) begin
            current_begun_next = no_run_begun;
            current_nfi_next = no_run_nfi;
            current_ended_next = no_run_ended;
            settled_begun_next = no_run_begun;
            settled_nfi_next = no_run_nfi;
            settled_ended_next = no_run_ended;
        end
        else if (valid) begin
            current_ended_next = current_has_ended;
            settled_ended_next = settled_has_ended;
            if (in_current) begin
                current_begun_next = 1'b1;
                current_nfi_next = nfi;
            end
            if (in_settled) begin
                settled_begun_next = 1'b1;
                settled_nfi_next = nfi;
            end
        end
    end

    wire unused_fields = &{1'b0,
        record_remaining, record_waiting, record_due, record_carried,
        record_ends_occasion, record_lends, record_pri, record_tag,
        record_one_shot, record_index, record_sps, record_fallback,
        record_counted, record_lone, record_cell, record_row,
        record_k1, record_counter_dai, record_total_dai, record_positions,
        record_second, record_back, record_both_groups, record_other_total_dai,
        record_stale, record_ticket, record_received, record_bundle_of,
        record_filled, record_stride, record_two_tbs, record_per_cbg,
        record_owned};

    always @(posedge aclk) begin
        current_begun <= current_begun_next;
        current_nfi <= current_nfi_next;
        current_ended <= current_ended_next;
        settled_begun <= settled_begun_next;
        settled_nfi <= settled_nfi_next;
        settled_ended <= settled_ended_next;
    end
endmodule

module harq_select_group_v2 (
    input wire aclk,
    input wire start,
    input wire valid,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    output reg member,
    output reg stays
);
    localparam no_run_begun = 1'h0;
    localparam no_run_nfi = 1'h0;
    localparam no_run_ended = 1'h0;

    reg current_begun, current_begun_next;
    reg current_nfi, current_nfi_next;
    reg current_ended, current_ended_next;
    reg settled_begun, settled_begun_next;
    reg settled_nfi, settled_nfi_next;
    reg settled_ended, settled_ended_next;
    reg nfi;
    reg own;
    reg in_current;
    reg in_settled;
    reg current_has_ended;
    reg settled_has_ended;
    reg still_acts;

    always @(*) begin
        current_begun_next = current_begun;
        current_nfi_next = current_nfi;
        current_ended_next = current_ended;
        settled_begun_next = settled_begun;
        settled_nfi_next = settled_nfi;
        settled_ended_next = settled_ended;
        nfi = record_nfi[1];
        own = record_group == 1'b1;
        in_current = record_in_group[1] && record_gives[1] && record_reached;
        in_settled = in_current && record_past;
        current_has_ended = current_ended || (in_current && current_begun && (nfi != current_nfi));
        settled_has_ended = settled_ended || (in_settled && settled_begun && (nfi != settled_nfi));
        member = in_current && own && ~current_has_ended;
        // Another group's DCI brings no bits, so a later record with the same NFI replaces it
        still_acts = in_settled && (own || ~settled_begun);
        stays = record_in_group[1] && ~settled_has_ended && (~record_past || still_acts);
        if (start) begin
            current_begun_next = no_run_begun;
            current_nfi_next = no_run_nfi;
            current_ended_next = no_run_ended;
            settled_begun_next = no_run_begun;
            settled_nfi_next = no_run_nfi;
            settled_ended_next = no_run_ended;
        end
        else if (valid) begin
            current_ended_next = current_has_ended;
            settled_ended_next = settled_has_ended;
            if (in_current) begin
                current_begun_next = 1'b1;
                current_nfi_next = nfi;
            end
            if (in_settled) begin
                settled_begun_next = 1'b1;
                settled_nfi_next = nfi;
            end
        end
    end

    wire unused_fields = &{1'b0,
        record_remaining, record_waiting, record_due, record_carried,
        record_ends_occasion, record_lends, record_pri, record_tag,
        record_one_shot, record_index, record_sps, record_fallback,
        record_counted, record_lone, record_cell, record_row,
        record_k1, record_counter_dai, record_total_dai, record_positions,
        record_second, record_back, record_both_groups, record_other_total_dai,
        record_stale, record_ticket, record_received, record_bundle_of,
        record_filled, record_stride, record_two_tbs, record_per_cbg,
        record_owned};

    always @(posedge aclk) begin
        current_begun <= current_begun_next;
        current_nfi <= current_nfi_next;
        current_ended <= current_ended_next;
        settled_begun <= settled_begun_next;
        settled_nfi <= settled_nfi_next;
        settled_ended <= settled_ended_next;
    end
endmodule

module harq_select (
    input wire aclk,
    input wire aresetn,
    input wire start_survey,
    input wire start_select,
    input wire start_rank,
    input wire start_size,
    input wire start_place,
    input wire start_send,
    input wire enhanced,
    input wire plan_full,
    input wire plan_short,
    input wire plan_plain,
    input wire plan_grouped,
    input wire plan_type3,
    input wire [2:0] plan_type3_index,
    input wire plan_spatial,
    input wire plan_ranked,
    input wire plan_may_shrink,
    input wire [1:0] plan_included,
    input wire [1:0] plan_checked,
    input wire [1:0] plan_nfi,
    input wire [8:0] elapsed,
    input wire occasion_passed,
    input wire surveyed_valid,
    input wire [7:0] surveyed_remaining,
    input wire surveyed_waiting,
    input wire surveyed_past,
    input wire surveyed_due,
    input wire surveyed_reached,
    input wire surveyed_carried,
    input wire surveyed_ends_occasion,
    input wire [1:0] surveyed_lends,
    input wire [2:0] surveyed_pri,
    input wire [10:0] surveyed_tag,
    input wire surveyed_one_shot,
    input wire [2:0] surveyed_index,
    input wire surveyed_sps,
    input wire surveyed_fallback,
    input wire surveyed_counted,
    input wire surveyed_lone,
    input wire [3:0] surveyed_cell,
    input wire [5:0] surveyed_row,
    input wire [6:0] surveyed_k1,
    input wire [4:0] surveyed_counter_dai,
    input wire [4:0] surveyed_total_dai,
    input wire [3:0] surveyed_positions,
    input wire surveyed_second,
    input wire [11:0] surveyed_back,
    input wire surveyed_group,
    input wire surveyed_both_groups,
    input wire [1:0] surveyed_other_total_dai,
    input wire [1:0] surveyed_gives,
    input wire [1:0] surveyed_nfi,
    input wire [1:0] surveyed_in_group,
    input wire surveyed_stale,
    input wire [11:0] surveyed_ticket,
    input wire [7:0] surveyed_received,
    input wire [23:0] surveyed_bundle_of,
    input wire [7:0] surveyed_filled,
    input wire [3:0] surveyed_stride,
    input wire surveyed_two_tbs,
    input wire surveyed_per_cbg,
    input wire [31:0] surveyed_owned,
    input wire in_valid,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    output reg out_valid,
    output reg [7:0] out_record_remaining,
    output reg out_record_waiting,
    output reg out_record_past,
    output reg out_record_due,
    output reg out_record_reached,
    output reg out_record_carried,
    output reg out_record_ends_occasion,
    output reg [1:0] out_record_lends,
    output reg [2:0] out_record_pri,
    output reg [10:0] out_record_tag,
    output reg out_record_one_shot,
    output reg [2:0] out_record_index,
    output reg out_record_sps,
    output reg out_record_fallback,
    output reg out_record_counted,
    output reg out_record_lone,
    output reg [3:0] out_record_cell,
    output reg [5:0] out_record_row,
    output reg [6:0] out_record_k1,
    output reg [4:0] out_record_counter_dai,
    output reg [4:0] out_record_total_dai,
    output reg [3:0] out_record_positions,
    output reg out_record_second,
    output reg [11:0] out_record_back,
    output reg out_record_group,
    output reg out_record_both_groups,
    output reg [1:0] out_record_other_total_dai,
    output reg [1:0] out_record_gives,
    output reg [1:0] out_record_nfi,
    output reg [1:0] out_record_in_group,
    output reg out_record_stale,
    output reg [11:0] out_record_ticket,
    output reg [7:0] out_record_received,
    output reg [23:0] out_record_bundle_of,
    output reg [7:0] out_record_filled,
    output reg [3:0] out_record_stride,
    output reg out_record_two_tbs,
    output reg out_record_per_cbg,
    output reg [31:0] out_record_owned,
    output reg busy
);
    reg [2:0] valid, valid_next;
    reg [7:0] read_remaining, read_remaining_next;
    reg read_waiting, read_waiting_next;
    reg read_past, read_past_next;
    reg read_due, read_due_next;
    reg read_reached, read_reached_next;
    reg read_carried, read_carried_next;
    reg read_ends_occasion, read_ends_occasion_next;
    reg [1:0] read_lends, read_lends_next;
    reg [2:0] read_pri, read_pri_next;
    reg [10:0] read_tag, read_tag_next;
    reg read_one_shot, read_one_shot_next;
    reg [2:0] read_index, read_index_next;
    reg read_sps, read_sps_next;
    reg read_fallback, read_fallback_next;
    reg read_counted, read_counted_next;
    reg read_lone, read_lone_next;
    reg [3:0] read_cell, read_cell_next;
    reg [5:0] read_row, read_row_next;
    reg [6:0] read_k1, read_k1_next;
    reg [4:0] read_counter_dai, read_counter_dai_next;
    reg [4:0] read_total_dai, read_total_dai_next;
    reg [3:0] read_positions, read_positions_next;
    reg read_second, read_second_next;
    reg [11:0] read_back, read_back_next;
    reg read_group, read_group_next;
    reg read_both_groups, read_both_groups_next;
    reg [1:0] read_other_total_dai, read_other_total_dai_next;
    reg [1:0] read_gives, read_gives_next;
    reg [1:0] read_nfi, read_nfi_next;
    reg [1:0] read_in_group, read_in_group_next;
    reg read_stale, read_stale_next;
    reg [11:0] read_ticket, read_ticket_next;
    reg [7:0] read_received, read_received_next;
    reg [23:0] read_bundle_of, read_bundle_of_next;
    reg [7:0] read_filled, read_filled_next;
    reg [3:0] read_stride, read_stride_next;
    reg read_two_tbs, read_two_tbs_next;
    reg read_per_cbg, read_per_cbg_next;
    reg [31:0] read_owned, read_owned_next;
    reg [7:0] aged_remaining, aged_remaining_next;
    reg aged_waiting, aged_waiting_next;
    reg aged_past, aged_past_next;
    reg aged_due, aged_due_next;
    reg aged_reached, aged_reached_next;
    reg aged_carried, aged_carried_next;
    reg aged_ends_occasion, aged_ends_occasion_next;
    reg [1:0] aged_lends, aged_lends_next;
    reg [2:0] aged_pri, aged_pri_next;
    reg [10:0] aged_tag, aged_tag_next;
    reg aged_one_shot, aged_one_shot_next;
    reg [2:0] aged_index, aged_index_next;
    reg aged_sps, aged_sps_next;
    reg aged_fallback, aged_fallback_next;
    reg aged_counted, aged_counted_next;
    reg aged_lone, aged_lone_next;
    reg [3:0] aged_cell, aged_cell_next;
    reg [5:0] aged_row, aged_row_next;
    reg [6:0] aged_k1, aged_k1_next;
    reg [4:0] aged_counter_dai, aged_counter_dai_next;
    reg [4:0] aged_total_dai, aged_total_dai_next;
    reg [3:0] aged_positions, aged_positions_next;
    reg aged_second, aged_second_next;
    reg [11:0] aged_back, aged_back_next;
    reg aged_group, aged_group_next;
    reg aged_both_groups, aged_both_groups_next;
    reg [1:0] aged_other_total_dai, aged_other_total_dai_next;
    reg [1:0] aged_gives, aged_gives_next;
    reg [1:0] aged_nfi, aged_nfi_next;
    reg [1:0] aged_in_group, aged_in_group_next;
    reg aged_stale, aged_stale_next;
    reg [11:0] aged_ticket, aged_ticket_next;
    reg [7:0] aged_received, aged_received_next;
    reg [23:0] aged_bundle_of, aged_bundle_of_next;
    reg [7:0] aged_filled, aged_filled_next;
    reg [3:0] aged_stride, aged_stride_next;
    reg aged_two_tbs, aged_two_tbs_next;
    reg aged_per_cbg, aged_per_cbg_next;
    reg [31:0] aged_owned, aged_owned_next;
    reg [7:0] chosen_remaining, chosen_remaining_next;
    reg chosen_waiting, chosen_waiting_next;
    reg chosen_past, chosen_past_next;
    reg chosen_due, chosen_due_next;
    reg chosen_reached, chosen_reached_next;
    reg chosen_carried, chosen_carried_next;
    reg chosen_ends_occasion, chosen_ends_occasion_next;
    reg [1:0] chosen_lends, chosen_lends_next;
    reg [2:0] chosen_pri, chosen_pri_next;
    reg [10:0] chosen_tag, chosen_tag_next;
    reg chosen_one_shot, chosen_one_shot_next;
    reg [2:0] chosen_index, chosen_index_next;
    reg chosen_sps, chosen_sps_next;
    reg chosen_fallback, chosen_fallback_next;
    reg chosen_counted, chosen_counted_next;
    reg chosen_lone, chosen_lone_next;
    reg [3:0] chosen_cell, chosen_cell_next;
    reg [5:0] chosen_row, chosen_row_next;
    reg [6:0] chosen_k1, chosen_k1_next;
    reg [4:0] chosen_counter_dai, chosen_counter_dai_next;
    reg [4:0] chosen_total_dai, chosen_total_dai_next;
    reg [3:0] chosen_positions, chosen_positions_next;
    reg chosen_second, chosen_second_next;
    reg [11:0] chosen_back, chosen_back_next;
    reg chosen_group, chosen_group_next;
    reg chosen_both_groups, chosen_both_groups_next;
    reg [1:0] chosen_other_total_dai, chosen_other_total_dai_next;
    reg [1:0] chosen_gives, chosen_gives_next;
    reg [1:0] chosen_nfi, chosen_nfi_next;
    reg [1:0] chosen_in_group, chosen_in_group_next;
    reg chosen_stale, chosen_stale_next;
    reg [11:0] chosen_ticket, chosen_ticket_next;
    reg [7:0] chosen_received, chosen_received_next;
    reg [23:0] chosen_bundle_of, chosen_bundle_of_next;
    reg [7:0] chosen_filled, chosen_filled_next;
    reg [3:0] chosen_stride, chosen_stride_next;
    reg chosen_two_tbs, chosen_two_tbs_next;
    reg chosen_per_cbg, chosen_per_cbg_next;
    reg [31:0] chosen_owned, chosen_owned_next;
    reg [9:0] left;
    reg [1:0] stays;
    reg fits_plain;
    reg nfi_holds;
    reg in_report;
    reg board_clear;
    reg board_post;
    reg [7:0] board_posted_remaining;
    reg board_posted_waiting;
    reg board_posted_past;
    reg board_posted_due;
    reg board_posted_reached;
    reg board_posted_carried;
    reg board_posted_ends_occasion;
    reg [1:0] board_posted_lends;
    reg [2:0] board_posted_pri;
    reg [10:0] board_posted_tag;
    reg board_posted_one_shot;
    reg [2:0] board_posted_index;
    reg board_posted_sps;
    reg board_posted_fallback;
    reg board_posted_counted;
    reg board_posted_lone;
    reg [3:0] board_posted_cell;
    reg [5:0] board_posted_row;
    reg [6:0] board_posted_k1;
    reg [4:0] board_posted_counter_dai;
    reg [4:0] board_posted_total_dai;
    reg [3:0] board_posted_positions;
    reg board_posted_second;
    reg [11:0] board_posted_back;
    reg board_posted_group;
    reg board_posted_both_groups;
    reg [1:0] board_posted_other_total_dai;
    reg [1:0] board_posted_gives;
    reg [1:0] board_posted_nfi;
    reg [1:0] board_posted_in_group;
    reg board_posted_stale;
    reg [11:0] board_posted_ticket;
    reg [7:0] board_posted_received;
    reg [23:0] board_posted_bundle_of;
    reg [7:0] board_posted_filled;
    reg [3:0] board_posted_stride;
    reg board_posted_two_tbs;
    reg board_posted_per_cbg;
    reg [31:0] board_posted_owned;
    reg [7:0] board_slot;
    wire board_given;
    wire board_nfi;
    reg group_0_start;
    reg group_0_valid;
    reg [7:0] group_0_record_remaining;
    reg group_0_record_waiting;
    reg group_0_record_past;
    reg group_0_record_due;
    reg group_0_record_reached;
    reg group_0_record_carried;
    reg group_0_record_ends_occasion;
    reg [1:0] group_0_record_lends;
    reg [2:0] group_0_record_pri;
    reg [10:0] group_0_record_tag;
    reg group_0_record_one_shot;
    reg [2:0] group_0_record_index;
    reg group_0_record_sps;
    reg group_0_record_fallback;
    reg group_0_record_counted;
    reg group_0_record_lone;
    reg [3:0] group_0_record_cell;
    reg [5:0] group_0_record_row;
    reg [6:0] group_0_record_k1;
    reg [4:0] group_0_record_counter_dai;
    reg [4:0] group_0_record_total_dai;
    reg [3:0] group_0_record_positions;
    reg group_0_record_second;
    reg [11:0] group_0_record_back;
    reg group_0_record_group;
    reg group_0_record_both_groups;
    reg [1:0] group_0_record_other_total_dai;
    reg [1:0] group_0_record_gives;
    reg [1:0] group_0_record_nfi;
    reg [1:0] group_0_record_in_group;
    reg group_0_record_stale;
    reg [11:0] group_0_record_ticket;
    reg [7:0] group_0_record_received;
    reg [23:0] group_0_record_bundle_of;
    reg [7:0] group_0_record_filled;
    reg [3:0] group_0_record_stride;
    reg group_0_record_two_tbs;
    reg group_0_record_per_cbg;
    reg [31:0] group_0_record_owned;
    wire group_0_member;
    wire group_0_stays;
    reg group_1_start;
    reg group_1_valid;
    reg [7:0] group_1_record_remaining;
    reg group_1_record_waiting;
    reg group_1_record_past;
    reg group_1_record_due;
    reg group_1_record_reached;
    reg group_1_record_carried;
    reg group_1_record_ends_occasion;
    reg [1:0] group_1_record_lends;
    reg [2:0] group_1_record_pri;
    reg [10:0] group_1_record_tag;
    reg group_1_record_one_shot;
    reg [2:0] group_1_record_index;
    reg group_1_record_sps;
    reg group_1_record_fallback;
    reg group_1_record_counted;
    reg group_1_record_lone;
    reg [3:0] group_1_record_cell;
    reg [5:0] group_1_record_row;
    reg [6:0] group_1_record_k1;
    reg [4:0] group_1_record_counter_dai;
    reg [4:0] group_1_record_total_dai;
    reg [3:0] group_1_record_positions;
    reg group_1_record_second;
    reg [11:0] group_1_record_back;
    reg group_1_record_group;
    reg group_1_record_both_groups;
    reg [1:0] group_1_record_other_total_dai;
    reg [1:0] group_1_record_gives;
    reg [1:0] group_1_record_nfi;
    reg [1:0] group_1_record_in_group;
    reg group_1_record_stale;
    reg [11:0] group_1_record_ticket;
    reg [7:0] group_1_record_received;
    reg [23:0] group_1_record_bundle_of;
    reg [7:0] group_1_record_filled;
    reg [3:0] group_1_record_stride;
    reg group_1_record_two_tbs;
    reg group_1_record_per_cbg;
    reg [31:0] group_1_record_owned;
    wire group_1_member;
    wire group_1_stays;

    harq_select_board board (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(board_clear),
        .post(board_post),
        .posted_remaining(board_posted_remaining),
        .posted_waiting(board_posted_waiting),
        .posted_past(board_posted_past),
        .posted_due(board_posted_due),
        .posted_reached(board_posted_reached),
        .posted_carried(board_posted_carried),
        .posted_ends_occasion(board_posted_ends_occasion),
        .posted_lends(board_posted_lends),
        .posted_pri(board_posted_pri),
        .posted_tag(board_posted_tag),
        .posted_one_shot(board_posted_one_shot),
        .posted_index(board_posted_index),
        .posted_sps(board_posted_sps),
        .posted_fallback(board_posted_fallback),
        .posted_counted(board_posted_counted),
        .posted_lone(board_posted_lone),
        .posted_cell(board_posted_cell),
        .posted_row(board_posted_row),
        .posted_k1(board_posted_k1),
        .posted_counter_dai(board_posted_counter_dai),
        .posted_total_dai(board_posted_total_dai),
        .posted_positions(board_posted_positions),
        .posted_second(board_posted_second),
        .posted_back(board_posted_back),
        .posted_group(board_posted_group),
        .posted_both_groups(board_posted_both_groups),
        .posted_other_total_dai(board_posted_other_total_dai),
        .posted_gives(board_posted_gives),
        .posted_nfi(board_posted_nfi),
        .posted_in_group(board_posted_in_group),
        .posted_stale(board_posted_stale),
        .posted_ticket(board_posted_ticket),
        .posted_received(board_posted_received),
        .posted_bundle_of(board_posted_bundle_of),
        .posted_filled(board_posted_filled),
        .posted_stride(board_posted_stride),
        .posted_two_tbs(board_posted_two_tbs),
        .posted_per_cbg(board_posted_per_cbg),
        .posted_owned(board_posted_owned),
        .slot(board_slot),
        .given(board_given),
        .nfi(board_nfi)
    );

    harq_select_group group_0 (
        .aclk(aclk),
        .start(group_0_start),
        .valid(group_0_valid),
        .record_remaining(group_0_record_remaining),
        .record_waiting(group_0_record_waiting),
        .record_past(group_0_record_past),
        .record_due(group_0_record_due),
        .record_reached(group_0_record_reached),
        .record_carried(group_0_record_carried),
        .record_ends_occasion(group_0_record_ends_occasion),
        .record_lends(group_0_record_lends),
        .record_pri(group_0_record_pri),
        .record_tag(group_0_record_tag),
        .record_one_shot(group_0_record_one_shot),
        .record_index(group_0_record_index),
        .record_sps(group_0_record_sps),
        .record_fallback(group_0_record_fallback),
        .record_counted(group_0_record_counted),
        .record_lone(group_0_record_lone),
        .record_cell(group_0_record_cell),
        .record_row(group_0_record_row),
        .record_k1(group_0_record_k1),
        .record_counter_dai(group_0_record_counter_dai),
        .record_total_dai(group_0_record_total_dai),
        .record_positions(group_0_record_positions),
        .record_second(group_0_record_second),
        .record_back(group_0_record_back),
        .record_group(group_0_record_group),
        .record_both_groups(group_0_record_both_groups),
        .record_other_total_dai(group_0_record_other_total_dai),
        .record_gives(group_0_record_gives),
        .record_nfi(group_0_record_nfi),
        .record_in_group(group_0_record_in_group),
        .record_stale(group_0_record_stale),
        .record_ticket(group_0_record_ticket),
        .record_received(group_0_record_received),
        .record_bundle_of(group_0_record_bundle_of),
        .record_filled(group_0_record_filled),
        .record_stride(group_0_record_stride),
        .record_two_tbs(group_0_record_two_tbs),
        .record_per_cbg(group_0_record_per_cbg),
        .record_owned(group_0_record_owned),
        .member(group_0_member),
        .stays(group_0_stays)
    );

    harq_select_group_v2 group_1 (
        .aclk(aclk),
        .start(group_1_start),
        .valid(group_1_valid),
        .record_remaining(group_1_record_remaining),
        .record_waiting(group_1_record_waiting),
        .record_past(group_1_record_past),
        .record_due(group_1_record_due),
        .record_reached(group_1_record_reached),
        .record_carried(group_1_record_carried),
        .record_ends_occasion(group_1_record_ends_occasion),
        .record_lends(group_1_record_lends),
        .record_pri(group_1_record_pri),
        .record_tag(group_1_record_tag),
        .record_one_shot(group_1_record_one_shot),
        .record_index(group_1_record_index),
        .record_sps(group_1_record_sps),
        .record_fallback(group_1_record_fallback),
        .record_counted(group_1_record_counted),
        .record_lone(group_1_record_lone),
        .record_cell(group_1_record_cell),
        .record_row(group_1_record_row),
        .record_k1(group_1_record_k1),
        .record_counter_dai(group_1_record_counter_dai),
        .record_total_dai(group_1_record_total_dai),
        .record_positions(group_1_record_positions),
        .record_second(group_1_record_second),
        .record_back(group_1_record_back),
        .record_group(group_1_record_group),
        .record_both_groups(group_1_record_both_groups),
        .record_other_total_dai(group_1_record_other_total_dai),
        .record_gives(group_1_record_gives),
        .record_nfi(group_1_record_nfi),
        .record_in_group(group_1_record_in_group),
        .record_stale(group_1_record_stale),
        .record_ticket(group_1_record_ticket),
        .record_received(group_1_record_received),
        .record_bundle_of(group_1_record_bundle_of),
        .record_filled(group_1_record_filled),
        .record_stride(group_1_record_stride),
        .record_two_tbs(group_1_record_two_tbs),
        .record_per_cbg(group_1_record_per_cbg),
        .record_owned(group_1_record_owned),
        .member(group_1_member),
        .stays(group_1_stays)
    );

    always @(*) begin
        valid_next = (valid << 1) | in_valid;
        busy = |valid;
        board_clear = start_survey;
        board_post = surveyed_valid;
        board_posted_remaining = surveyed_remaining;
        board_posted_waiting = surveyed_waiting;
        board_posted_past = surveyed_past;
        board_posted_due = surveyed_due;
        board_posted_reached = surveyed_reached;
        board_posted_carried = surveyed_carried;
        board_posted_ends_occasion = surveyed_ends_occasion;
        board_posted_lends = surveyed_lends;
        board_posted_pri = surveyed_pri;
        board_posted_tag = surveyed_tag;
        board_posted_one_shot = surveyed_one_shot;
        board_posted_index = surveyed_index;
        board_posted_sps = surveyed_sps;
        board_posted_fallback = surveyed_fallback;
        board_posted_counted = surveyed_counted;
        board_posted_lone = surveyed_lone;
        board_posted_cell = surveyed_cell;
        board_posted_row = surveyed_row;
        board_posted_k1 = surveyed_k1;
        board_posted_counter_dai = surveyed_counter_dai;
        board_posted_total_dai = surveyed_total_dai;
        board_posted_positions = surveyed_positions;
        board_posted_second = surveyed_second;
        board_posted_back = surveyed_back;
        board_posted_group = surveyed_group;
        board_posted_both_groups = surveyed_both_groups;
        board_posted_other_total_dai = surveyed_other_total_dai;
        board_posted_gives = surveyed_gives;
        board_posted_nfi = surveyed_nfi;
        board_posted_in_group = surveyed_in_group;
        board_posted_stale = surveyed_stale;
        board_posted_ticket = surveyed_ticket;
        board_posted_received = surveyed_received;
        board_posted_bundle_of = surveyed_bundle_of;
        board_posted_filled = surveyed_filled;
        board_posted_stride = surveyed_stride;
        board_posted_two_tbs = surveyed_two_tbs;
        board_posted_per_cbg = surveyed_per_cbg;
        board_posted_owned = surveyed_owned;
        board_slot = in_record_remaining;
        read_remaining_next = in_record_remaining;
        read_waiting_next = in_record_waiting;
        read_past_next = in_record_past;
        read_due_next = in_record_due;
        read_reached_next = in_record_reached;
        read_carried_next = in_record_carried;
        read_ends_occasion_next = in_record_ends_occasion;
        read_lends_next = in_record_lends;
        read_pri_next = in_record_pri;
        read_tag_next = in_record_tag;
        read_one_shot_next = in_record_one_shot;
        read_index_next = in_record_index;
        read_sps_next = in_record_sps;
        read_fallback_next = in_record_fallback;
        read_counted_next = in_record_counted;
        read_lone_next = in_record_lone;
        read_cell_next = in_record_cell;
        read_row_next = in_record_row;
        read_k1_next = in_record_k1;
        read_counter_dai_next = in_record_counter_dai;
        read_total_dai_next = in_record_total_dai;
        read_positions_next = in_record_positions;
        read_second_next = in_record_second;
        read_back_next = in_record_back;
        read_group_next = in_record_group;
        read_both_groups_next = in_record_both_groups;
        read_other_total_dai_next = in_record_other_total_dai;
        read_gives_next = in_record_gives;
        read_nfi_next = in_record_nfi;
        read_in_group_next = in_record_in_group;
        read_stale_next = in_record_stale;
        read_ticket_next = in_record_ticket;
        read_received_next = in_record_received;
        read_bundle_of_next = in_record_bundle_of;
        read_filled_next = in_record_filled;
        read_stride_next = in_record_stride;
        read_two_tbs_next = in_record_two_tbs;
        read_per_cbg_next = in_record_per_cbg;
        read_owned_next = in_record_owned;
        aged_remaining_next = read_remaining;
        aged_waiting_next = read_waiting;
        aged_past_next = read_past;
        aged_due_next = read_due;
        aged_reached_next = read_reached;
        aged_carried_next = read_carried;
        aged_ends_occasion_next = read_ends_occasion;
        aged_lends_next = read_lends;
        aged_pri_next = read_pri;
        aged_tag_next = read_tag;
        aged_one_shot_next = read_one_shot;
        aged_index_next = read_index;
        aged_sps_next = read_sps;
        aged_fallback_next = read_fallback;
        aged_counted_next = read_counted;
        aged_lone_next = read_lone;
        aged_cell_next = read_cell;
        aged_row_next = read_row;
        aged_k1_next = read_k1;
        aged_counter_dai_next = read_counter_dai;
        aged_total_dai_next = read_total_dai;
        aged_positions_next = read_positions;
        aged_second_next = read_second;
        aged_back_next = read_back;
        aged_group_next = read_group;
        aged_both_groups_next = read_both_groups;
        aged_other_total_dai_next = read_other_total_dai;
        aged_gives_next = read_gives;
        aged_nfi_next = read_nfi;
        aged_in_group_next = read_in_group;
        aged_stale_next = read_stale;
        aged_ticket_next = read_ticket;
        aged_received_next = read_received;
        aged_bundle_of_next = read_bundle_of;
        aged_filled_next = read_filled;
        aged_stride_next = read_stride;
        aged_two_tbs_next = read_two_tbs;
        aged_per_cbg_next = read_per_cbg;
        aged_owned_next = read_owned;
        aged_stale_next = read_stale || occasion_passed;
        left = read_remaining - elapsed;
        if (~read_waiting && ~read_past) begin
            aged_remaining_next = left[7:0];
            aged_past_next = left[9];
            // A DCI 1_0 keeps what it borrowed once its slot has passed, since the lender may be freed
            if (read_fallback) begin
                aged_gives_next = board_given;
                aged_nfi_next = board_nfi;
            end
        end
        fits_plain = ~enhanced || aged_fallback || aged_sps;
        in_report = aged_due && (plan_full || plan_short || (plan_plain && fits_plain) || (plan_grouped && aged_sps));
        stays = 0;
        group_0_start = start_select;
        group_0_valid = valid[1];
        group_0_record_remaining = aged_remaining;
        group_0_record_waiting = aged_waiting;
        group_0_record_past = aged_past;
        group_0_record_due = aged_due;
        group_0_record_reached = aged_reached;
        group_0_record_carried = aged_carried;
        group_0_record_ends_occasion = aged_ends_occasion;
        group_0_record_lends = aged_lends;
        group_0_record_pri = aged_pri;
        group_0_record_tag = aged_tag;
        group_0_record_one_shot = aged_one_shot;
        group_0_record_index = aged_index;
        group_0_record_sps = aged_sps;
        group_0_record_fallback = aged_fallback;
        group_0_record_counted = aged_counted;
        group_0_record_lone = aged_lone;
        group_0_record_cell = aged_cell;
        group_0_record_row = aged_row;
        group_0_record_k1 = aged_k1;
        group_0_record_counter_dai = aged_counter_dai;
        group_0_record_total_dai = aged_total_dai;
        group_0_record_positions = aged_positions;
        group_0_record_second = aged_second;
        group_0_record_back = aged_back;
        group_0_record_group = aged_group;
        group_0_record_both_groups = aged_both_groups;
        group_0_record_other_total_dai = aged_other_total_dai;
        group_0_record_gives = aged_gives;
        group_0_record_nfi = aged_nfi;
        group_0_record_in_group = aged_in_group;
        group_0_record_stale = aged_stale;
        group_0_record_ticket = aged_ticket;
        group_0_record_received = aged_received;
        group_0_record_bundle_of = aged_bundle_of;
        group_0_record_filled = aged_filled;
        group_0_record_stride = aged_stride;
        group_0_record_two_tbs = aged_two_tbs;
        group_0_record_per_cbg = aged_per_cbg;
        group_0_record_owned = aged_owned;
        stays = (stays & ~(1 << (0)) | ((group_0_stays) << (0)));
        nfi_holds = ~plan_checked[0] || (aged_nfi[0] == plan_nfi[0]);
        if (group_0_member && plan_included[0] && nfi_holds) begin
            in_report = 1'b1;
        end
        group_1_start = start_select;
        group_1_valid = valid[1];
        group_1_record_remaining = aged_remaining;
        group_1_record_waiting = aged_waiting;
        group_1_record_past = aged_past;
        group_1_record_due = aged_due;
        group_1_record_reached = aged_reached;
        group_1_record_carried = aged_carried;
        group_1_record_ends_occasion = aged_ends_occasion;
        group_1_record_lends = aged_lends;
        group_1_record_pri = aged_pri;
        group_1_record_tag = aged_tag;
        group_1_record_one_shot = aged_one_shot;
        group_1_record_index = aged_index;
        group_1_record_sps = aged_sps;
        group_1_record_fallback = aged_fallback;
        group_1_record_counted = aged_counted;
        group_1_record_lone = aged_lone;
        group_1_record_cell = aged_cell;
        group_1_record_row = aged_row;
        group_1_record_k1 = aged_k1;
        group_1_record_counter_dai = aged_counter_dai;
        group_1_record_total_dai = aged_total_dai;
        group_1_record_positions = aged_positions;
        group_1_record_second = aged_second;
        group_1_record_back = aged_back;
        group_1_record_group = aged_group;
        group_1_record_both_groups = aged_both_groups;
        group_1_record_other_total_dai = aged_other_total_dai;
        group_1_record_gives = aged_gives;
        group_1_record_nfi = aged_nfi;
        group_1_record_in_group = aged_in_group;
        group_1_record_stale = aged_stale;
        group_1_record_ticket = aged_ticket;
        group_1_record_received = aged_received;
        group_1_record_bundle_of = aged_bundle_of;
        group_1_record_filled = aged_filled;
        group_1_record_stride = aged_stride;
        group_1_record_two_tbs = aged_two_tbs;
        group_1_record_per_cbg = aged_per_cbg;
        group_1_record_owned = aged_owned;
        stays = (stays & ~(1 << (1)) | ((group_1_stays) << (1)));
        nfi_holds = ~plan_checked[1] || (aged_nfi[1] == plan_nfi[1]);
        if (group_1_member && plan_included[1] && nfi_holds) begin
            in_report = 1'b1;
        end
        chosen_remaining_next = aged_remaining;
        chosen_waiting_next = aged_waiting;
        chosen_past_next = aged_past;
        chosen_due_next = aged_due;
        chosen_reached_next = aged_reached;
        chosen_carried_next = aged_carried;
        chosen_ends_occasion_next = aged_ends_occasion;
        chosen_lends_next = aged_lends;
        chosen_pri_next = aged_pri;
        chosen_tag_next = aged_tag;
        chosen_one_shot_next = aged_one_shot;
        chosen_index_next = aged_index;
        chosen_sps_next = aged_sps;
        chosen_fallback_next = aged_fallback;
        chosen_counted_next = aged_counted;
        chosen_lone_next = aged_lone;
        chosen_cell_next = aged_cell;
        chosen_row_next = aged_row;
        chosen_k1_next = aged_k1;
        chosen_counter_dai_next = aged_counter_dai;
        chosen_total_dai_next = aged_total_dai;
        chosen_positions_next = aged_positions;
        chosen_second_next = aged_second;
        chosen_back_next = aged_back;
        chosen_group_next = aged_group;
        chosen_both_groups_next = aged_both_groups;
        chosen_other_total_dai_next = aged_other_total_dai;
        chosen_gives_next = aged_gives;
        chosen_nfi_next = aged_nfi;
        chosen_in_group_next = aged_in_group;
        chosen_stale_next = aged_stale;
        chosen_ticket_next = aged_ticket;
        chosen_received_next = aged_received;
        chosen_bundle_of_next = aged_bundle_of;
        chosen_filled_next = aged_filled;
        chosen_stride_next = aged_stride;
        chosen_two_tbs_next = aged_two_tbs;
        chosen_per_cbg_next = aged_per_cbg;
        chosen_owned_next = aged_owned;
        chosen_carried_next = in_report;
        chosen_in_group_next = stays;
        out_valid = valid[2];
        out_record_remaining = chosen_remaining;
        out_record_waiting = chosen_waiting;
        out_record_past = chosen_past;
        out_record_due = chosen_due;
        out_record_reached = chosen_reached;
        out_record_carried = chosen_carried;
        out_record_ends_occasion = chosen_ends_occasion;
        out_record_lends = chosen_lends;
        out_record_pri = chosen_pri;
        out_record_tag = chosen_tag;
        out_record_one_shot = chosen_one_shot;
        out_record_index = chosen_index;
        out_record_sps = chosen_sps;
        out_record_fallback = chosen_fallback;
        out_record_counted = chosen_counted;
        out_record_lone = chosen_lone;
        out_record_cell = chosen_cell;
        out_record_row = chosen_row;
        out_record_k1 = chosen_k1;
        out_record_counter_dai = chosen_counter_dai;
        out_record_total_dai = chosen_total_dai;
        out_record_positions = chosen_positions;
        out_record_second = chosen_second;
        out_record_back = chosen_back;
        out_record_group = chosen_group;
        out_record_both_groups = chosen_both_groups;
        out_record_other_total_dai = chosen_other_total_dai;
        out_record_gives = chosen_gives;
        out_record_nfi = chosen_nfi;
        out_record_in_group = chosen_in_group;
        out_record_stale = chosen_stale;
        out_record_ticket = chosen_ticket;
        out_record_received = chosen_received;
        out_record_bundle_of = chosen_bundle_of;
        out_record_filled = chosen_filled;
        out_record_stride = chosen_stride;
        out_record_two_tbs = chosen_two_tbs;
        out_record_per_cbg = chosen_per_cbg;
        out_record_owned = chosen_owned;
    end

    wire unused_fields = &{1'b0,
        start_rank, start_size, start_place, start_send,
        plan_type3, plan_type3_index, plan_spatial, plan_ranked,
        plan_may_shrink};

    always @(posedge aclk) begin
        valid <= valid_next;
        read_remaining <= read_remaining_next;
        read_waiting <= read_waiting_next;
        read_past <= read_past_next;
        read_due <= read_due_next;
        read_reached <= read_reached_next;
        read_carried <= read_carried_next;
        read_ends_occasion <= read_ends_occasion_next;
        read_lends <= read_lends_next;
        read_pri <= read_pri_next;
        read_tag <= read_tag_next;
        read_one_shot <= read_one_shot_next;
        read_index <= read_index_next;
        read_sps <= read_sps_next;
        read_fallback <= read_fallback_next;
        read_counted <= read_counted_next;
        read_lone <= read_lone_next;
        read_cell <= read_cell_next;
        read_row <= read_row_next;
        read_k1 <= read_k1_next;
        read_counter_dai <= read_counter_dai_next;
        read_total_dai <= read_total_dai_next;
        read_positions <= read_positions_next;
        read_second <= read_second_next;
        read_back <= read_back_next;
        read_group <= read_group_next;
        read_both_groups <= read_both_groups_next;
        read_other_total_dai <= read_other_total_dai_next;
        read_gives <= read_gives_next;
        read_nfi <= read_nfi_next;
        read_in_group <= read_in_group_next;
        read_stale <= read_stale_next;
        read_ticket <= read_ticket_next;
        read_received <= read_received_next;
        read_bundle_of <= read_bundle_of_next;
        read_filled <= read_filled_next;
        read_stride <= read_stride_next;
        read_two_tbs <= read_two_tbs_next;
        read_per_cbg <= read_per_cbg_next;
        read_owned <= read_owned_next;
        aged_remaining <= aged_remaining_next;
        aged_waiting <= aged_waiting_next;
        aged_past <= aged_past_next;
        aged_due <= aged_due_next;
        aged_reached <= aged_reached_next;
        aged_carried <= aged_carried_next;
        aged_ends_occasion <= aged_ends_occasion_next;
        aged_lends <= aged_lends_next;
        aged_pri <= aged_pri_next;
        aged_tag <= aged_tag_next;
        aged_one_shot <= aged_one_shot_next;
        aged_index <= aged_index_next;
        aged_sps <= aged_sps_next;
        aged_fallback <= aged_fallback_next;
        aged_counted <= aged_counted_next;
        aged_lone <= aged_lone_next;
        aged_cell <= aged_cell_next;
        aged_row <= aged_row_next;
        aged_k1 <= aged_k1_next;
        aged_counter_dai <= aged_counter_dai_next;
        aged_total_dai <= aged_total_dai_next;
        aged_positions <= aged_positions_next;
        aged_second <= aged_second_next;
        aged_back <= aged_back_next;
        aged_group <= aged_group_next;
        aged_both_groups <= aged_both_groups_next;
        aged_other_total_dai <= aged_other_total_dai_next;
        aged_gives <= aged_gives_next;
        aged_nfi <= aged_nfi_next;
        aged_in_group <= aged_in_group_next;
        aged_stale <= aged_stale_next;
        aged_ticket <= aged_ticket_next;
        aged_received <= aged_received_next;
        aged_bundle_of <= aged_bundle_of_next;
        aged_filled <= aged_filled_next;
        aged_stride <= aged_stride_next;
        aged_two_tbs <= aged_two_tbs_next;
        aged_per_cbg <= aged_per_cbg_next;
        aged_owned <= aged_owned_next;
        chosen_remaining <= chosen_remaining_next;
        chosen_waiting <= chosen_waiting_next;
        chosen_past <= chosen_past_next;
        chosen_due <= chosen_due_next;
        chosen_reached <= chosen_reached_next;
        chosen_carried <= chosen_carried_next;
        chosen_ends_occasion <= chosen_ends_occasion_next;
        chosen_lends <= chosen_lends_next;
        chosen_pri <= chosen_pri_next;
        chosen_tag <= chosen_tag_next;
        chosen_one_shot <= chosen_one_shot_next;
        chosen_index <= chosen_index_next;
        chosen_sps <= chosen_sps_next;
        chosen_fallback <= chosen_fallback_next;
        chosen_counted <= chosen_counted_next;
        chosen_lone <= chosen_lone_next;
        chosen_cell <= chosen_cell_next;
        chosen_row <= chosen_row_next;
        chosen_k1 <= chosen_k1_next;
        chosen_counter_dai <= chosen_counter_dai_next;
        chosen_total_dai <= chosen_total_dai_next;
        chosen_positions <= chosen_positions_next;
        chosen_second <= chosen_second_next;
        chosen_back <= chosen_back_next;
        chosen_group <= chosen_group_next;
        chosen_both_groups <= chosen_both_groups_next;
        chosen_other_total_dai <= chosen_other_total_dai_next;
        chosen_gives <= chosen_gives_next;
        chosen_nfi <= chosen_nfi_next;
        chosen_in_group <= chosen_in_group_next;
        chosen_stale <= chosen_stale_next;
        chosen_ticket <= chosen_ticket_next;
        chosen_received <= chosen_received_next;
        chosen_bundle_of <= chosen_bundle_of_next;
        chosen_filled <= chosen_filled_next;
        chosen_stride <= chosen_stride_next;
        chosen_two_tbs <= chosen_two_tbs_next;
        chosen_per_cbg <= chosen_per_cbg_next;
        chosen_owned <= chosen_owned_next;
        if (!aresetn) begin
            valid <= 3'h0;
        end
    end
endmodule

module harq_dai_book (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire [3:0] settings_last_cell,
    input wire settings_type1,
    input wire settings_enhanced,
    input wire settings_bundle_pucch,
    input wire settings_bundle_pusch,
    input wire settings_other_group_fields,
    input wire settings_ul_dai_per_group,
    input wire [4:0] settings_dai_mask,
    input wire settings_pri_match,
    input wire settings_interleave,
    input wire closing_forced,
    input wire [4:0] closing_field,
    input wire closing_omit_if_empty,
    input wire valid,
    input wire member,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    output reg [11:0] back,
    output reg any,
    output reg [11:0] extent_count,
    output reg [11:0] extent_size,
    output reg [3:0] extent_missed,
    output reg conflict
);
    reg begun, begun_next;
    reg [4:0] last_counter, last_counter_next;
    reg [4:0] expected, expected_next;
    reg [1:0] adding, adding_next;
    reg [4:0] missed, missed_next;
    reg [3:0] positions, positions_next;
    reg [5:0] step, step_next;
    reg [11:0] sum, sum_next;
    reg [3:0] detected, detected_next;
    reg left_last_occasion, left_last_occasion_next;
    reg before_last_occasion;
    reg has_total, has_total_next;
    reg [4:0] total, total_next;
    reg totals_differ, totals_differ_next;
    reg [4:0] closed_by;
    reg [4:0] missed_first, missed_first_next;
    reg [4:0] missed_last, missed_last_next;
    reg [11:0] result_count, result_count_next;
    reg [11:0] result_size, result_size_next;
    reg [3:0] result_missed, result_missed_next;
    reg [4:0] mask;

    always @(*) begin
        begun_next = begun;
        last_counter_next = last_counter;
        expected_next = expected;
        sum_next = sum;
        detected_next = detected;
        has_total_next = has_total;
        total_next = total;
        totals_differ_next = totals_differ;
        mask = settings_dai_mask;
        adding_next = (adding << 1) | member;
        positions_next = record_positions;
        if (begun) begin
            missed_next = (expected - record_counter_dai) & mask;
        end
        else begin
            missed_next = 0;
            last_counter_next = record_counter_dai;
        end
        if (member) begin
            begun_next = 1'b1;
            expected_next = record_counter_dai - record_positions;
        end
        if (adding[0]) begin
            detected_next = detected + positions;
        end
        step_next = missed + positions;
        if (adding[1] && ~sum[11]) begin
            sum_next = sum + step;
        end
        // Any DCI 1_1 of the last monitoring occasion gives the total DAI, if there are several cells
        before_last_occasion = left_last_occasion || (begun && valid && record_ends_occasion);
        left_last_occasion_next = before_last_occasion;
        if (member && ~before_last_occasion && ~record_fallback && (settings_last_cell != 0)) begin
            has_total_next = 1'b1;
            total_next = record_total_dai;
            if (has_total && (total != (record_total_dai & mask))) begin
                totals_differ_next = 1'b1;
            end
        end
        if (closing_forced) begin
            closed_by = closing_field;
        end
        else begin
            closed_by = total;
        end
        if (~closing_forced && ~has_total) begin
            missed_last_next = 0;
        end
        else if (begun) begin
            missed_last_next = (closed_by - last_counter) & mask;
        end
        else begin
            missed_last_next = closing_field;
        end
        if (begun) begin
            missed_first_next = (expected + 1) & mask;
        end
        else begin
            // Without DCIs, a field of 0 still stands for one position
            missed_first_next = closing_forced;
        end
        result_count_next = sum + missed_first;
        result_size_next = result_count + missed_last;
        result_missed_next = (result_size - detected) & mask;
        if (start) begin
            begun_next = 1'b0;
            sum_next = 0;
            detected_next = 0;
            left_last_occasion_next = 1'b0;
            has_total_next = 1'b0;
            totals_differ_next = 1'b0;
        end
        back = sum;
        any = begun;
        extent_count = result_count;
        extent_size = result_size;
        extent_missed = result_missed;
        conflict = totals_differ && ~closing_forced;
    end

    wire unused_fields = &{1'b0,
        settings_type1, settings_enhanced, settings_bundle_pucch, settings_bundle_pusch,
        settings_other_group_fields, settings_ul_dai_per_group, settings_pri_match, settings_interleave,
        closing_omit_if_empty, record_remaining, record_waiting, record_past,
        record_due, record_reached, record_carried, record_lends,
        record_pri, record_tag, record_one_shot, record_index,
        record_sps, record_counted, record_lone, record_cell,
        record_row, record_k1, record_second, record_back,
        record_group, record_both_groups, record_other_total_dai, record_gives,
        record_nfi, record_in_group, record_stale, record_ticket,
        record_received, record_bundle_of, record_filled, record_stride,
        record_two_tbs, record_per_cbg, record_owned};

    always @(posedge aclk) begin
        begun <= begun_next;
        last_counter <= last_counter_next;
        expected <= expected_next;
        adding <= adding_next;
        missed <= missed_next;
        positions <= positions_next;
        step <= step_next;
        sum <= sum_next;
        detected <= detected_next;
        left_last_occasion <= left_last_occasion_next;
        has_total <= has_total_next;
        total <= total_next;
        totals_differ <= totals_differ_next;
        missed_first <= missed_first_next;
        missed_last <= missed_last_next;
        result_count <= result_count_next;
        result_size <= result_size_next;
        result_missed <= result_missed_next;
        if (!aresetn) begin
            adding <= 2'h0;
        end
    end
endmodule

module harq_dai_book_v2 (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire [3:0] settings_last_cell,
    input wire settings_type1,
    input wire settings_enhanced,
    input wire settings_bundle_pucch,
    input wire settings_bundle_pusch,
    input wire settings_other_group_fields,
    input wire settings_ul_dai_per_group,
    input wire [4:0] settings_dai_mask,
    input wire settings_pri_match,
    input wire settings_interleave,
    input wire closing_forced,
    input wire [4:0] closing_field,
    input wire closing_omit_if_empty,
    input wire valid,
    input wire member,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    output reg [11:0] back,
    output reg any,
    output reg [11:0] extent_count,
    output reg [11:0] extent_size,
    output reg [3:0] extent_missed,
    output reg conflict
);
    reg begun, begun_next;
    reg [1:0] last_counter, last_counter_next;
    reg [1:0] expected, expected_next;
    reg [1:0] adding, adding_next;
    reg [1:0] missed, missed_next;
    reg positions, positions_next;
    reg [2:0] step, step_next;
    reg [11:0] sum, sum_next;
    reg [1:0] detected, detected_next;
    reg left_last_occasion, left_last_occasion_next;
    reg before_last_occasion;
    reg has_total, has_total_next;
    reg [1:0] total, total_next;
    reg totals_differ, totals_differ_next;
    reg [4:0] closed_by;
    reg [1:0] missed_first, missed_first_next;
    reg [1:0] missed_last, missed_last_next;
    reg [11:0] result_count, result_count_next;
    reg [11:0] result_size, result_size_next;
    reg [3:0] result_missed, result_missed_next;
    reg [4:0] mask;

    always @(*) begin
        begun_next = begun;
        last_counter_next = last_counter;
        expected_next = expected;
        sum_next = sum;
        detected_next = detected;
        has_total_next = has_total;
        total_next = total;
        totals_differ_next = totals_differ;
        mask = 3;
        adding_next = (adding << 1) | member;
        positions_next = record_positions;
        if (begun) begin
            missed_next = (expected - record_counter_dai) & mask;
        end
        else begin
            missed_next = 0;
            last_counter_next = record_counter_dai;
        end
        if (member) begin
            begun_next = 1'b1;
            expected_next = record_counter_dai - record_positions;
        end
        if (adding[0]) begin
            detected_next = detected + positions;
        end
        step_next = missed + positions;
        if (adding[1] && ~sum[11]) begin
            sum_next = sum + step;
        end
        // Any DCI 1_1 of the last monitoring occasion gives the total DAI, if there are several cells
        before_last_occasion = left_last_occasion || (begun && valid && record_ends_occasion);
        left_last_occasion_next = before_last_occasion;
        if (member && ~before_last_occasion && ~record_fallback && (settings_last_cell != 0)) begin
            has_total_next = 1'b1;
            total_next = record_total_dai;
            if (has_total && (total != (record_total_dai & mask))) begin
                totals_differ_next = 1'b1;
            end
        end
        if (closing_forced) begin
            closed_by = closing_field;
        end
        else begin
            closed_by = total;
        end
        if (~closing_forced && ~has_total) begin
            missed_last_next = 0;
        end
        else if (begun) begin
            missed_last_next = (closed_by - last_counter) & mask;
        end
        else begin
            missed_last_next = closing_field;
        end
        if (begun) begin
            missed_first_next = (expected + 1) & mask;
        end
        else begin
            // Without DCIs, a field of 0 still stands for one position
            missed_first_next = closing_forced;
        end
        result_count_next = sum + missed_first;
        result_size_next = result_count + missed_last;
        result_missed_next = (result_size - detected) & mask;
        if (start) begin
            begun_next = 1'b0;
            sum_next = 0;
            detected_next = 0;
            left_last_occasion_next = 1'b0;
            has_total_next = 1'b0;
            totals_differ_next = 1'b0;
        end
        back = sum;
        any = begun;
        extent_count = result_count;
        extent_size = result_size;
        extent_missed = result_missed;
        conflict = totals_differ && ~closing_forced;
    end

    wire unused_fields = &{1'b0,
        settings_type1, settings_enhanced, settings_bundle_pucch, settings_bundle_pusch,
        settings_other_group_fields, settings_ul_dai_per_group, settings_dai_mask, settings_pri_match,
        settings_interleave, closing_omit_if_empty, record_remaining, record_waiting,
        record_past, record_due, record_reached, record_carried,
        record_lends, record_pri, record_tag, record_one_shot,
        record_index, record_sps, record_counted, record_lone,
        record_cell, record_row, record_k1, record_second,
        record_back, record_group, record_both_groups, record_other_total_dai,
        record_gives, record_nfi, record_in_group, record_stale,
        record_ticket, record_received, record_bundle_of, record_filled,
        record_stride, record_two_tbs, record_per_cbg, record_owned};

    always @(posedge aclk) begin
        begun <= begun_next;
        last_counter <= last_counter_next;
        expected <= expected_next;
        adding <= adding_next;
        missed <= missed_next;
        positions <= positions_next;
        step <= step_next;
        sum <= sum_next;
        detected <= detected_next;
        left_last_occasion <= left_last_occasion_next;
        has_total <= has_total_next;
        total <= total_next;
        totals_differ <= totals_differ_next;
        missed_first <= missed_first_next;
        missed_last <= missed_last_next;
        result_count <= result_count_next;
        result_size <= result_size_next;
        result_missed <= result_missed_next;
        if (!aresetn) begin
            adding <= 2'h0;
        end
    end
endmodule

module harq_dai_delayed (
    input wire aclk,
    input wire [7:0] d_remaining,
    input wire d_waiting,
    input wire d_past,
    input wire d_due,
    input wire d_reached,
    input wire d_carried,
    input wire d_ends_occasion,
    input wire [1:0] d_lends,
    input wire [2:0] d_pri,
    input wire [10:0] d_tag,
    input wire d_one_shot,
    input wire [2:0] d_index,
    input wire d_sps,
    input wire d_fallback,
    input wire d_counted,
    input wire d_lone,
    input wire [3:0] d_cell,
    input wire [5:0] d_row,
    input wire [6:0] d_k1,
    input wire [4:0] d_counter_dai,
    input wire [4:0] d_total_dai,
    input wire [3:0] d_positions,
    input wire d_second,
    input wire [11:0] d_back,
    input wire d_group,
    input wire d_both_groups,
    input wire [1:0] d_other_total_dai,
    input wire [1:0] d_gives,
    input wire [1:0] d_nfi,
    input wire [1:0] d_in_group,
    input wire d_stale,
    input wire [11:0] d_ticket,
    input wire [7:0] d_received,
    input wire [23:0] d_bundle_of,
    input wire [7:0] d_filled,
    input wire [3:0] d_stride,
    input wire d_two_tbs,
    input wire d_per_cbg,
    input wire [31:0] d_owned,
    output reg [7:0] q_remaining,
    output reg q_waiting,
    output reg q_past,
    output reg q_due,
    output reg q_reached,
    output reg q_carried,
    output reg q_ends_occasion,
    output reg [1:0] q_lends,
    output reg [2:0] q_pri,
    output reg [10:0] q_tag,
    output reg q_one_shot,
    output reg [2:0] q_index,
    output reg q_sps,
    output reg q_fallback,
    output reg q_counted,
    output reg q_lone,
    output reg [3:0] q_cell,
    output reg [5:0] q_row,
    output reg [6:0] q_k1,
    output reg [4:0] q_counter_dai,
    output reg [4:0] q_total_dai,
    output reg [3:0] q_positions,
    output reg q_second,
    output reg [11:0] q_back,
    output reg q_group,
    output reg q_both_groups,
    output reg [1:0] q_other_total_dai,
    output reg [1:0] q_gives,
    output reg [1:0] q_nfi,
    output reg [1:0] q_in_group,
    output reg q_stale,
    output reg [11:0] q_ticket,
    output reg [7:0] q_received,
    output reg [23:0] q_bundle_of,
    output reg [7:0] q_filled,
    output reg [3:0] q_stride,
    output reg q_two_tbs,
    output reg q_per_cbg,
    output reg [31:0] q_owned
);
    reg [7:0] stage_0_remaining, stage_0_remaining_next;
    reg stage_0_waiting, stage_0_waiting_next;
    reg stage_0_past, stage_0_past_next;
    reg stage_0_due, stage_0_due_next;
    reg stage_0_reached, stage_0_reached_next;
    reg stage_0_carried, stage_0_carried_next;
    reg stage_0_ends_occasion, stage_0_ends_occasion_next;
    reg [1:0] stage_0_lends, stage_0_lends_next;
    reg [2:0] stage_0_pri, stage_0_pri_next;
    reg [10:0] stage_0_tag, stage_0_tag_next;
    reg stage_0_one_shot, stage_0_one_shot_next;
    reg [2:0] stage_0_index, stage_0_index_next;
    reg stage_0_sps, stage_0_sps_next;
    reg stage_0_fallback, stage_0_fallback_next;
    reg stage_0_counted, stage_0_counted_next;
    reg stage_0_lone, stage_0_lone_next;
    reg [3:0] stage_0_cell, stage_0_cell_next;
    reg [5:0] stage_0_row, stage_0_row_next;
    reg [6:0] stage_0_k1, stage_0_k1_next;
    reg [4:0] stage_0_counter_dai, stage_0_counter_dai_next;
    reg [4:0] stage_0_total_dai, stage_0_total_dai_next;
    reg [3:0] stage_0_positions, stage_0_positions_next;
    reg stage_0_second, stage_0_second_next;
    reg [11:0] stage_0_back, stage_0_back_next;
    reg stage_0_group, stage_0_group_next;
    reg stage_0_both_groups, stage_0_both_groups_next;
    reg [1:0] stage_0_other_total_dai, stage_0_other_total_dai_next;
    reg [1:0] stage_0_gives, stage_0_gives_next;
    reg [1:0] stage_0_nfi, stage_0_nfi_next;
    reg [1:0] stage_0_in_group, stage_0_in_group_next;
    reg stage_0_stale, stage_0_stale_next;
    reg [11:0] stage_0_ticket, stage_0_ticket_next;
    reg [7:0] stage_0_received, stage_0_received_next;
    reg [23:0] stage_0_bundle_of, stage_0_bundle_of_next;
    reg [7:0] stage_0_filled, stage_0_filled_next;
    reg [3:0] stage_0_stride, stage_0_stride_next;
    reg stage_0_two_tbs, stage_0_two_tbs_next;
    reg stage_0_per_cbg, stage_0_per_cbg_next;
    reg [31:0] stage_0_owned, stage_0_owned_next;
    reg [7:0] stage_1_remaining, stage_1_remaining_next;
    reg stage_1_waiting, stage_1_waiting_next;
    reg stage_1_past, stage_1_past_next;
    reg stage_1_due, stage_1_due_next;
    reg stage_1_reached, stage_1_reached_next;
    reg stage_1_carried, stage_1_carried_next;
    reg stage_1_ends_occasion, stage_1_ends_occasion_next;
    reg [1:0] stage_1_lends, stage_1_lends_next;
    reg [2:0] stage_1_pri, stage_1_pri_next;
    reg [10:0] stage_1_tag, stage_1_tag_next;
    reg stage_1_one_shot, stage_1_one_shot_next;
    reg [2:0] stage_1_index, stage_1_index_next;
    reg stage_1_sps, stage_1_sps_next;
    reg stage_1_fallback, stage_1_fallback_next;
    reg stage_1_counted, stage_1_counted_next;
    reg stage_1_lone, stage_1_lone_next;
    reg [3:0] stage_1_cell, stage_1_cell_next;
    reg [5:0] stage_1_row, stage_1_row_next;
    reg [6:0] stage_1_k1, stage_1_k1_next;
    reg [4:0] stage_1_counter_dai, stage_1_counter_dai_next;
    reg [4:0] stage_1_total_dai, stage_1_total_dai_next;
    reg [3:0] stage_1_positions, stage_1_positions_next;
    reg stage_1_second, stage_1_second_next;
    reg [11:0] stage_1_back, stage_1_back_next;
    reg stage_1_group, stage_1_group_next;
    reg stage_1_both_groups, stage_1_both_groups_next;
    reg [1:0] stage_1_other_total_dai, stage_1_other_total_dai_next;
    reg [1:0] stage_1_gives, stage_1_gives_next;
    reg [1:0] stage_1_nfi, stage_1_nfi_next;
    reg [1:0] stage_1_in_group, stage_1_in_group_next;
    reg stage_1_stale, stage_1_stale_next;
    reg [11:0] stage_1_ticket, stage_1_ticket_next;
    reg [7:0] stage_1_received, stage_1_received_next;
    reg [23:0] stage_1_bundle_of, stage_1_bundle_of_next;
    reg [7:0] stage_1_filled, stage_1_filled_next;
    reg [3:0] stage_1_stride, stage_1_stride_next;
    reg stage_1_two_tbs, stage_1_two_tbs_next;
    reg stage_1_per_cbg, stage_1_per_cbg_next;
    reg [31:0] stage_1_owned, stage_1_owned_next;
    reg [7:0] stage_2_remaining, stage_2_remaining_next;
    reg stage_2_waiting, stage_2_waiting_next;
    reg stage_2_past, stage_2_past_next;
    reg stage_2_due, stage_2_due_next;
    reg stage_2_reached, stage_2_reached_next;
    reg stage_2_carried, stage_2_carried_next;
    reg stage_2_ends_occasion, stage_2_ends_occasion_next;
    reg [1:0] stage_2_lends, stage_2_lends_next;
    reg [2:0] stage_2_pri, stage_2_pri_next;
    reg [10:0] stage_2_tag, stage_2_tag_next;
    reg stage_2_one_shot, stage_2_one_shot_next;
    reg [2:0] stage_2_index, stage_2_index_next;
    reg stage_2_sps, stage_2_sps_next;
    reg stage_2_fallback, stage_2_fallback_next;
    reg stage_2_counted, stage_2_counted_next;
    reg stage_2_lone, stage_2_lone_next;
    reg [3:0] stage_2_cell, stage_2_cell_next;
    reg [5:0] stage_2_row, stage_2_row_next;
    reg [6:0] stage_2_k1, stage_2_k1_next;
    reg [4:0] stage_2_counter_dai, stage_2_counter_dai_next;
    reg [4:0] stage_2_total_dai, stage_2_total_dai_next;
    reg [3:0] stage_2_positions, stage_2_positions_next;
    reg stage_2_second, stage_2_second_next;
    reg [11:0] stage_2_back, stage_2_back_next;
    reg stage_2_group, stage_2_group_next;
    reg stage_2_both_groups, stage_2_both_groups_next;
    reg [1:0] stage_2_other_total_dai, stage_2_other_total_dai_next;
    reg [1:0] stage_2_gives, stage_2_gives_next;
    reg [1:0] stage_2_nfi, stage_2_nfi_next;
    reg [1:0] stage_2_in_group, stage_2_in_group_next;
    reg stage_2_stale, stage_2_stale_next;
    reg [11:0] stage_2_ticket, stage_2_ticket_next;
    reg [7:0] stage_2_received, stage_2_received_next;
    reg [23:0] stage_2_bundle_of, stage_2_bundle_of_next;
    reg [7:0] stage_2_filled, stage_2_filled_next;
    reg [3:0] stage_2_stride, stage_2_stride_next;
    reg stage_2_two_tbs, stage_2_two_tbs_next;
    reg stage_2_per_cbg, stage_2_per_cbg_next;
    reg [31:0] stage_2_owned, stage_2_owned_next;

    always @(*) begin
        stage_0_remaining_next = d_remaining;
        stage_0_waiting_next = d_waiting;
        stage_0_past_next = d_past;
        stage_0_due_next = d_due;
        stage_0_reached_next = d_reached;
        stage_0_carried_next = d_carried;
        stage_0_ends_occasion_next = d_ends_occasion;
        stage_0_lends_next = d_lends;
        stage_0_pri_next = d_pri;
        stage_0_tag_next = d_tag;
        stage_0_one_shot_next = d_one_shot;
        stage_0_index_next = d_index;
        stage_0_sps_next = d_sps;
        stage_0_fallback_next = d_fallback;
        stage_0_counted_next = d_counted;
        stage_0_lone_next = d_lone;
        stage_0_cell_next = d_cell;
        stage_0_row_next = d_row;
        stage_0_k1_next = d_k1;
        stage_0_counter_dai_next = d_counter_dai;
        stage_0_total_dai_next = d_total_dai;
        stage_0_positions_next = d_positions;
        stage_0_second_next = d_second;
        stage_0_back_next = d_back;
        stage_0_group_next = d_group;
        stage_0_both_groups_next = d_both_groups;
        stage_0_other_total_dai_next = d_other_total_dai;
        stage_0_gives_next = d_gives;
        stage_0_nfi_next = d_nfi;
        stage_0_in_group_next = d_in_group;
        stage_0_stale_next = d_stale;
        stage_0_ticket_next = d_ticket;
        stage_0_received_next = d_received;
        stage_0_bundle_of_next = d_bundle_of;
        stage_0_filled_next = d_filled;
        stage_0_stride_next = d_stride;
        stage_0_two_tbs_next = d_two_tbs;
        stage_0_per_cbg_next = d_per_cbg;
        stage_0_owned_next = d_owned;
        stage_1_remaining_next = stage_0_remaining;
        stage_1_waiting_next = stage_0_waiting;
        stage_1_past_next = stage_0_past;
        stage_1_due_next = stage_0_due;
        stage_1_reached_next = stage_0_reached;
        stage_1_carried_next = stage_0_carried;
        stage_1_ends_occasion_next = stage_0_ends_occasion;
        stage_1_lends_next = stage_0_lends;
        stage_1_pri_next = stage_0_pri;
        stage_1_tag_next = stage_0_tag;
        stage_1_one_shot_next = stage_0_one_shot;
        stage_1_index_next = stage_0_index;
        stage_1_sps_next = stage_0_sps;
        stage_1_fallback_next = stage_0_fallback;
        stage_1_counted_next = stage_0_counted;
        stage_1_lone_next = stage_0_lone;
        stage_1_cell_next = stage_0_cell;
        stage_1_row_next = stage_0_row;
        stage_1_k1_next = stage_0_k1;
        stage_1_counter_dai_next = stage_0_counter_dai;
        stage_1_total_dai_next = stage_0_total_dai;
        stage_1_positions_next = stage_0_positions;
        stage_1_second_next = stage_0_second;
        stage_1_back_next = stage_0_back;
        stage_1_group_next = stage_0_group;
        stage_1_both_groups_next = stage_0_both_groups;
        stage_1_other_total_dai_next = stage_0_other_total_dai;
        stage_1_gives_next = stage_0_gives;
        stage_1_nfi_next = stage_0_nfi;
        stage_1_in_group_next = stage_0_in_group;
        stage_1_stale_next = stage_0_stale;
        stage_1_ticket_next = stage_0_ticket;
        stage_1_received_next = stage_0_received;
        stage_1_bundle_of_next = stage_0_bundle_of;
        stage_1_filled_next = stage_0_filled;
        stage_1_stride_next = stage_0_stride;
        stage_1_two_tbs_next = stage_0_two_tbs;
        stage_1_per_cbg_next = stage_0_per_cbg;
        stage_1_owned_next = stage_0_owned;
        stage_2_remaining_next = stage_1_remaining;
        stage_2_waiting_next = stage_1_waiting;
        stage_2_past_next = stage_1_past;
        stage_2_due_next = stage_1_due;
        stage_2_reached_next = stage_1_reached;
        stage_2_carried_next = stage_1_carried;
        stage_2_ends_occasion_next = stage_1_ends_occasion;
        stage_2_lends_next = stage_1_lends;
        stage_2_pri_next = stage_1_pri;
        stage_2_tag_next = stage_1_tag;
        stage_2_one_shot_next = stage_1_one_shot;
        stage_2_index_next = stage_1_index;
        stage_2_sps_next = stage_1_sps;
        stage_2_fallback_next = stage_1_fallback;
        stage_2_counted_next = stage_1_counted;
        stage_2_lone_next = stage_1_lone;
        stage_2_cell_next = stage_1_cell;
        stage_2_row_next = stage_1_row;
        stage_2_k1_next = stage_1_k1;
        stage_2_counter_dai_next = stage_1_counter_dai;
        stage_2_total_dai_next = stage_1_total_dai;
        stage_2_positions_next = stage_1_positions;
        stage_2_second_next = stage_1_second;
        stage_2_back_next = stage_1_back;
        stage_2_group_next = stage_1_group;
        stage_2_both_groups_next = stage_1_both_groups;
        stage_2_other_total_dai_next = stage_1_other_total_dai;
        stage_2_gives_next = stage_1_gives;
        stage_2_nfi_next = stage_1_nfi;
        stage_2_in_group_next = stage_1_in_group;
        stage_2_stale_next = stage_1_stale;
        stage_2_ticket_next = stage_1_ticket;
        stage_2_received_next = stage_1_received;
        stage_2_bundle_of_next = stage_1_bundle_of;
        stage_2_filled_next = stage_1_filled;
        stage_2_stride_next = stage_1_stride;
        stage_2_two_tbs_next = stage_1_two_tbs;
        stage_2_per_cbg_next = stage_1_per_cbg;
        stage_2_owned_next = stage_1_owned;
        q_remaining = stage_2_remaining;
        q_waiting = stage_2_waiting;
        q_past = stage_2_past;
        q_due = stage_2_due;
        q_reached = stage_2_reached;
        q_carried = stage_2_carried;
        q_ends_occasion = stage_2_ends_occasion;
        q_lends = stage_2_lends;
        q_pri = stage_2_pri;
        q_tag = stage_2_tag;
        q_one_shot = stage_2_one_shot;
        q_index = stage_2_index;
        q_sps = stage_2_sps;
        q_fallback = stage_2_fallback;
        q_counted = stage_2_counted;
        q_lone = stage_2_lone;
        q_cell = stage_2_cell;
        q_row = stage_2_row;
        q_k1 = stage_2_k1;
        q_counter_dai = stage_2_counter_dai;
        q_total_dai = stage_2_total_dai;
        q_positions = stage_2_positions;
        q_second = stage_2_second;
        q_back = stage_2_back;
        q_group = stage_2_group;
        q_both_groups = stage_2_both_groups;
        q_other_total_dai = stage_2_other_total_dai;
        q_gives = stage_2_gives;
        q_nfi = stage_2_nfi;
        q_in_group = stage_2_in_group;
        q_stale = stage_2_stale;
        q_ticket = stage_2_ticket;
        q_received = stage_2_received;
        q_bundle_of = stage_2_bundle_of;
        q_filled = stage_2_filled;
        q_stride = stage_2_stride;
        q_two_tbs = stage_2_two_tbs;
        q_per_cbg = stage_2_per_cbg;
        q_owned = stage_2_owned;
    end

    always @(posedge aclk) begin
        stage_0_remaining <= stage_0_remaining_next;
        stage_0_waiting <= stage_0_waiting_next;
        stage_0_past <= stage_0_past_next;
        stage_0_due <= stage_0_due_next;
        stage_0_reached <= stage_0_reached_next;
        stage_0_carried <= stage_0_carried_next;
        stage_0_ends_occasion <= stage_0_ends_occasion_next;
        stage_0_lends <= stage_0_lends_next;
        stage_0_pri <= stage_0_pri_next;
        stage_0_tag <= stage_0_tag_next;
        stage_0_one_shot <= stage_0_one_shot_next;
        stage_0_index <= stage_0_index_next;
        stage_0_sps <= stage_0_sps_next;
        stage_0_fallback <= stage_0_fallback_next;
        stage_0_counted <= stage_0_counted_next;
        stage_0_lone <= stage_0_lone_next;
        stage_0_cell <= stage_0_cell_next;
        stage_0_row <= stage_0_row_next;
        stage_0_k1 <= stage_0_k1_next;
        stage_0_counter_dai <= stage_0_counter_dai_next;
        stage_0_total_dai <= stage_0_total_dai_next;
        stage_0_positions <= stage_0_positions_next;
        stage_0_second <= stage_0_second_next;
        stage_0_back <= stage_0_back_next;
        stage_0_group <= stage_0_group_next;
        stage_0_both_groups <= stage_0_both_groups_next;
        stage_0_other_total_dai <= stage_0_other_total_dai_next;
        stage_0_gives <= stage_0_gives_next;
        stage_0_nfi <= stage_0_nfi_next;
        stage_0_in_group <= stage_0_in_group_next;
        stage_0_stale <= stage_0_stale_next;
        stage_0_ticket <= stage_0_ticket_next;
        stage_0_received <= stage_0_received_next;
        stage_0_bundle_of <= stage_0_bundle_of_next;
        stage_0_filled <= stage_0_filled_next;
        stage_0_stride <= stage_0_stride_next;
        stage_0_two_tbs <= stage_0_two_tbs_next;
        stage_0_per_cbg <= stage_0_per_cbg_next;
        stage_0_owned <= stage_0_owned_next;
        stage_1_remaining <= stage_1_remaining_next;
        stage_1_waiting <= stage_1_waiting_next;
        stage_1_past <= stage_1_past_next;
        stage_1_due <= stage_1_due_next;
        stage_1_reached <= stage_1_reached_next;
        stage_1_carried <= stage_1_carried_next;
        stage_1_ends_occasion <= stage_1_ends_occasion_next;
        stage_1_lends <= stage_1_lends_next;
        stage_1_pri <= stage_1_pri_next;
        stage_1_tag <= stage_1_tag_next;
        stage_1_one_shot <= stage_1_one_shot_next;
        stage_1_index <= stage_1_index_next;
        stage_1_sps <= stage_1_sps_next;
        stage_1_fallback <= stage_1_fallback_next;
        stage_1_counted <= stage_1_counted_next;
        stage_1_lone <= stage_1_lone_next;
        stage_1_cell <= stage_1_cell_next;
        stage_1_row <= stage_1_row_next;
        stage_1_k1 <= stage_1_k1_next;
        stage_1_counter_dai <= stage_1_counter_dai_next;
        stage_1_total_dai <= stage_1_total_dai_next;
        stage_1_positions <= stage_1_positions_next;
        stage_1_second <= stage_1_second_next;
        stage_1_back <= stage_1_back_next;
        stage_1_group <= stage_1_group_next;
        stage_1_both_groups <= stage_1_both_groups_next;
        stage_1_other_total_dai <= stage_1_other_total_dai_next;
        stage_1_gives <= stage_1_gives_next;
        stage_1_nfi <= stage_1_nfi_next;
        stage_1_in_group <= stage_1_in_group_next;
        stage_1_stale <= stage_1_stale_next;
        stage_1_ticket <= stage_1_ticket_next;
        stage_1_received <= stage_1_received_next;
        stage_1_bundle_of <= stage_1_bundle_of_next;
        stage_1_filled <= stage_1_filled_next;
        stage_1_stride <= stage_1_stride_next;
        stage_1_two_tbs <= stage_1_two_tbs_next;
        stage_1_per_cbg <= stage_1_per_cbg_next;
        stage_1_owned <= stage_1_owned_next;
        stage_2_remaining <= stage_2_remaining_next;
        stage_2_waiting <= stage_2_waiting_next;
        stage_2_past <= stage_2_past_next;
        stage_2_due <= stage_2_due_next;
        stage_2_reached <= stage_2_reached_next;
        stage_2_carried <= stage_2_carried_next;
        stage_2_ends_occasion <= stage_2_ends_occasion_next;
        stage_2_lends <= stage_2_lends_next;
        stage_2_pri <= stage_2_pri_next;
        stage_2_tag <= stage_2_tag_next;
        stage_2_one_shot <= stage_2_one_shot_next;
        stage_2_index <= stage_2_index_next;
        stage_2_sps <= stage_2_sps_next;
        stage_2_fallback <= stage_2_fallback_next;
        stage_2_counted <= stage_2_counted_next;
        stage_2_lone <= stage_2_lone_next;
        stage_2_cell <= stage_2_cell_next;
        stage_2_row <= stage_2_row_next;
        stage_2_k1 <= stage_2_k1_next;
        stage_2_counter_dai <= stage_2_counter_dai_next;
        stage_2_total_dai <= stage_2_total_dai_next;
        stage_2_positions <= stage_2_positions_next;
        stage_2_second <= stage_2_second_next;
        stage_2_back <= stage_2_back_next;
        stage_2_group <= stage_2_group_next;
        stage_2_both_groups <= stage_2_both_groups_next;
        stage_2_other_total_dai <= stage_2_other_total_dai_next;
        stage_2_gives <= stage_2_gives_next;
        stage_2_nfi <= stage_2_nfi_next;
        stage_2_in_group <= stage_2_in_group_next;
        stage_2_stale <= stage_2_stale_next;
        stage_2_ticket <= stage_2_ticket_next;
        stage_2_received <= stage_2_received_next;
        stage_2_bundle_of <= stage_2_bundle_of_next;
        stage_2_filled <= stage_2_filled_next;
        stage_2_stride <= stage_2_stride_next;
        stage_2_two_tbs <= stage_2_two_tbs_next;
        stage_2_per_cbg <= stage_2_per_cbg_next;
        stage_2_owned <= stage_2_owned_next;
    end
endmodule

module harq_dai (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire [3:0] settings_last_cell,
    input wire settings_type1,
    input wire settings_enhanced,
    input wire settings_bundle_pucch,
    input wire settings_bundle_pusch,
    input wire settings_other_group_fields,
    input wire settings_ul_dai_per_group,
    input wire [4:0] settings_dai_mask,
    input wire settings_pri_match,
    input wire settings_interleave,
    input wire plan_full,
    input wire plan_short,
    input wire plan_plain,
    input wire plan_grouped,
    input wire plan_type3,
    input wire [2:0] plan_type3_index,
    input wire plan_spatial,
    input wire plan_ranked,
    input wire plan_may_shrink,
    input wire [1:0] plan_included,
    input wire [1:0] plan_checked,
    input wire [1:0] plan_nfi,
    input wire closing_0_forced,
    input wire [4:0] closing_0_field,
    input wire closing_0_omit_if_empty,
    input wire closing_1_forced,
    input wire [4:0] closing_1_field,
    input wire closing_1_omit_if_empty,
    input wire closing_2_forced,
    input wire [4:0] closing_2_field,
    input wire closing_2_omit_if_empty,
    input wire closing_3_forced,
    input wire [4:0] closing_3_field,
    input wire closing_3_omit_if_empty,
    output reg [11:0] extent_0_count,
    output reg [11:0] extent_0_size,
    output reg [3:0] extent_0_missed,
    output reg [11:0] extent_1_count,
    output reg [11:0] extent_1_size,
    output reg [3:0] extent_1_missed,
    output reg [11:0] extent_2_count,
    output reg [11:0] extent_2_size,
    output reg [3:0] extent_2_missed,
    output reg [11:0] extent_3_count,
    output reg [11:0] extent_3_size,
    output reg [3:0] extent_3_missed,
    output reg conflict,
    input wire in_valid,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    output reg out_valid,
    output reg [7:0] out_record_remaining,
    output reg out_record_waiting,
    output reg out_record_past,
    output reg out_record_due,
    output reg out_record_reached,
    output reg out_record_carried,
    output reg out_record_ends_occasion,
    output reg [1:0] out_record_lends,
    output reg [2:0] out_record_pri,
    output reg [10:0] out_record_tag,
    output reg out_record_one_shot,
    output reg [2:0] out_record_index,
    output reg out_record_sps,
    output reg out_record_fallback,
    output reg out_record_counted,
    output reg out_record_lone,
    output reg [3:0] out_record_cell,
    output reg [5:0] out_record_row,
    output reg [6:0] out_record_k1,
    output reg [4:0] out_record_counter_dai,
    output reg [4:0] out_record_total_dai,
    output reg [3:0] out_record_positions,
    output reg out_record_second,
    output reg [11:0] out_record_back,
    output reg out_record_group,
    output reg out_record_both_groups,
    output reg [1:0] out_record_other_total_dai,
    output reg [1:0] out_record_gives,
    output reg [1:0] out_record_nfi,
    output reg [1:0] out_record_in_group,
    output reg out_record_stale,
    output reg [11:0] out_record_ticket,
    output reg [7:0] out_record_received,
    output reg [23:0] out_record_bundle_of,
    output reg [7:0] out_record_filled,
    output reg [3:0] out_record_stride,
    output reg out_record_two_tbs,
    output reg out_record_per_cbg,
    output reg [31:0] out_record_owned,
    output reg busy
);
    reg [2:0] valid, valid_next;
    reg [4:0] settling, settling_next;
    reg [11:0] back;
    reg book_0_start;
    reg [3:0] book_0_settings_last_cell;
    reg book_0_settings_type1;
    reg book_0_settings_enhanced;
    reg book_0_settings_bundle_pucch;
    reg book_0_settings_bundle_pusch;
    reg book_0_settings_other_group_fields;
    reg book_0_settings_ul_dai_per_group;
    reg [4:0] book_0_settings_dai_mask;
    reg book_0_settings_pri_match;
    reg book_0_settings_interleave;
    reg book_0_closing_forced;
    reg [4:0] book_0_closing_field;
    reg book_0_closing_omit_if_empty;
    reg book_0_valid;
    reg book_0_member;
    reg [7:0] book_0_record_remaining;
    reg book_0_record_waiting;
    reg book_0_record_past;
    reg book_0_record_due;
    reg book_0_record_reached;
    reg book_0_record_carried;
    reg book_0_record_ends_occasion;
    reg [1:0] book_0_record_lends;
    reg [2:0] book_0_record_pri;
    reg [10:0] book_0_record_tag;
    reg book_0_record_one_shot;
    reg [2:0] book_0_record_index;
    reg book_0_record_sps;
    reg book_0_record_fallback;
    reg book_0_record_counted;
    reg book_0_record_lone;
    reg [3:0] book_0_record_cell;
    reg [5:0] book_0_record_row;
    reg [6:0] book_0_record_k1;
    reg [4:0] book_0_record_counter_dai;
    reg [4:0] book_0_record_total_dai;
    reg [3:0] book_0_record_positions;
    reg book_0_record_second;
    reg [11:0] book_0_record_back;
    reg book_0_record_group;
    reg book_0_record_both_groups;
    reg [1:0] book_0_record_other_total_dai;
    reg [1:0] book_0_record_gives;
    reg [1:0] book_0_record_nfi;
    reg [1:0] book_0_record_in_group;
    reg book_0_record_stale;
    reg [11:0] book_0_record_ticket;
    reg [7:0] book_0_record_received;
    reg [23:0] book_0_record_bundle_of;
    reg [7:0] book_0_record_filled;
    reg [3:0] book_0_record_stride;
    reg book_0_record_two_tbs;
    reg book_0_record_per_cbg;
    reg [31:0] book_0_record_owned;
    wire [11:0] book_0_back;
    wire book_0_any;
    wire [11:0] book_0_extent_count;
    wire [11:0] book_0_extent_size;
    wire [3:0] book_0_extent_missed;
    wire book_0_conflict;
    reg book_1_start;
    reg [3:0] book_1_settings_last_cell;
    reg book_1_settings_type1;
    reg book_1_settings_enhanced;
    reg book_1_settings_bundle_pucch;
    reg book_1_settings_bundle_pusch;
    reg book_1_settings_other_group_fields;
    reg book_1_settings_ul_dai_per_group;
    reg [4:0] book_1_settings_dai_mask;
    reg book_1_settings_pri_match;
    reg book_1_settings_interleave;
    reg book_1_closing_forced;
    reg [4:0] book_1_closing_field;
    reg book_1_closing_omit_if_empty;
    reg book_1_valid;
    reg book_1_member;
    reg [7:0] book_1_record_remaining;
    reg book_1_record_waiting;
    reg book_1_record_past;
    reg book_1_record_due;
    reg book_1_record_reached;
    reg book_1_record_carried;
    reg book_1_record_ends_occasion;
    reg [1:0] book_1_record_lends;
    reg [2:0] book_1_record_pri;
    reg [10:0] book_1_record_tag;
    reg book_1_record_one_shot;
    reg [2:0] book_1_record_index;
    reg book_1_record_sps;
    reg book_1_record_fallback;
    reg book_1_record_counted;
    reg book_1_record_lone;
    reg [3:0] book_1_record_cell;
    reg [5:0] book_1_record_row;
    reg [6:0] book_1_record_k1;
    reg [4:0] book_1_record_counter_dai;
    reg [4:0] book_1_record_total_dai;
    reg [3:0] book_1_record_positions;
    reg book_1_record_second;
    reg [11:0] book_1_record_back;
    reg book_1_record_group;
    reg book_1_record_both_groups;
    reg [1:0] book_1_record_other_total_dai;
    reg [1:0] book_1_record_gives;
    reg [1:0] book_1_record_nfi;
    reg [1:0] book_1_record_in_group;
    reg book_1_record_stale;
    reg [11:0] book_1_record_ticket;
    reg [7:0] book_1_record_received;
    reg [23:0] book_1_record_bundle_of;
    reg [7:0] book_1_record_filled;
    reg [3:0] book_1_record_stride;
    reg book_1_record_two_tbs;
    reg book_1_record_per_cbg;
    reg [31:0] book_1_record_owned;
    wire [11:0] book_1_back;
    wire book_1_any;
    wire [11:0] book_1_extent_count;
    wire [11:0] book_1_extent_size;
    wire [3:0] book_1_extent_missed;
    wire book_1_conflict;
    reg book_2_start;
    reg [3:0] book_2_settings_last_cell;
    reg book_2_settings_type1;
    reg book_2_settings_enhanced;
    reg book_2_settings_bundle_pucch;
    reg book_2_settings_bundle_pusch;
    reg book_2_settings_other_group_fields;
    reg book_2_settings_ul_dai_per_group;
    reg [4:0] book_2_settings_dai_mask;
    reg book_2_settings_pri_match;
    reg book_2_settings_interleave;
    reg book_2_closing_forced;
    reg [4:0] book_2_closing_field;
    reg book_2_closing_omit_if_empty;
    reg book_2_valid;
    reg book_2_member;
    reg [7:0] book_2_record_remaining;
    reg book_2_record_waiting;
    reg book_2_record_past;
    reg book_2_record_due;
    reg book_2_record_reached;
    reg book_2_record_carried;
    reg book_2_record_ends_occasion;
    reg [1:0] book_2_record_lends;
    reg [2:0] book_2_record_pri;
    reg [10:0] book_2_record_tag;
    reg book_2_record_one_shot;
    reg [2:0] book_2_record_index;
    reg book_2_record_sps;
    reg book_2_record_fallback;
    reg book_2_record_counted;
    reg book_2_record_lone;
    reg [3:0] book_2_record_cell;
    reg [5:0] book_2_record_row;
    reg [6:0] book_2_record_k1;
    reg [4:0] book_2_record_counter_dai;
    reg [4:0] book_2_record_total_dai;
    reg [3:0] book_2_record_positions;
    reg book_2_record_second;
    reg [11:0] book_2_record_back;
    reg book_2_record_group;
    reg book_2_record_both_groups;
    reg [1:0] book_2_record_other_total_dai;
    reg [1:0] book_2_record_gives;
    reg [1:0] book_2_record_nfi;
    reg [1:0] book_2_record_in_group;
    reg book_2_record_stale;
    reg [11:0] book_2_record_ticket;
    reg [7:0] book_2_record_received;
    reg [23:0] book_2_record_bundle_of;
    reg [7:0] book_2_record_filled;
    reg [3:0] book_2_record_stride;
    reg book_2_record_two_tbs;
    reg book_2_record_per_cbg;
    reg [31:0] book_2_record_owned;
    wire [11:0] book_2_back;
    wire book_2_any;
    wire [11:0] book_2_extent_count;
    wire [11:0] book_2_extent_size;
    wire [3:0] book_2_extent_missed;
    wire book_2_conflict;
    reg book_3_start;
    reg [3:0] book_3_settings_last_cell;
    reg book_3_settings_type1;
    reg book_3_settings_enhanced;
    reg book_3_settings_bundle_pucch;
    reg book_3_settings_bundle_pusch;
    reg book_3_settings_other_group_fields;
    reg book_3_settings_ul_dai_per_group;
    reg [4:0] book_3_settings_dai_mask;
    reg book_3_settings_pri_match;
    reg book_3_settings_interleave;
    reg book_3_closing_forced;
    reg [4:0] book_3_closing_field;
    reg book_3_closing_omit_if_empty;
    reg book_3_valid;
    reg book_3_member;
    reg [7:0] book_3_record_remaining;
    reg book_3_record_waiting;
    reg book_3_record_past;
    reg book_3_record_due;
    reg book_3_record_reached;
    reg book_3_record_carried;
    reg book_3_record_ends_occasion;
    reg [1:0] book_3_record_lends;
    reg [2:0] book_3_record_pri;
    reg [10:0] book_3_record_tag;
    reg book_3_record_one_shot;
    reg [2:0] book_3_record_index;
    reg book_3_record_sps;
    reg book_3_record_fallback;
    reg book_3_record_counted;
    reg book_3_record_lone;
    reg [3:0] book_3_record_cell;
    reg [5:0] book_3_record_row;
    reg [6:0] book_3_record_k1;
    reg [4:0] book_3_record_counter_dai;
    reg [4:0] book_3_record_total_dai;
    reg [3:0] book_3_record_positions;
    reg book_3_record_second;
    reg [11:0] book_3_record_back;
    reg book_3_record_group;
    reg book_3_record_both_groups;
    reg [1:0] book_3_record_other_total_dai;
    reg [1:0] book_3_record_gives;
    reg [1:0] book_3_record_nfi;
    reg [1:0] book_3_record_in_group;
    reg book_3_record_stale;
    reg [11:0] book_3_record_ticket;
    reg [7:0] book_3_record_received;
    reg [23:0] book_3_record_bundle_of;
    reg [7:0] book_3_record_filled;
    reg [3:0] book_3_record_stride;
    reg book_3_record_two_tbs;
    reg book_3_record_per_cbg;
    reg [31:0] book_3_record_owned;
    wire [11:0] book_3_back;
    wire book_3_any;
    wire [11:0] book_3_extent_count;
    wire [11:0] book_3_extent_size;
    wire [3:0] book_3_extent_missed;
    wire book_3_conflict;
    reg [7:0] delayed_d_remaining;
    reg delayed_d_waiting;
    reg delayed_d_past;
    reg delayed_d_due;
    reg delayed_d_reached;
    reg delayed_d_carried;
    reg delayed_d_ends_occasion;
    reg [1:0] delayed_d_lends;
    reg [2:0] delayed_d_pri;
    reg [10:0] delayed_d_tag;
    reg delayed_d_one_shot;
    reg [2:0] delayed_d_index;
    reg delayed_d_sps;
    reg delayed_d_fallback;
    reg delayed_d_counted;
    reg delayed_d_lone;
    reg [3:0] delayed_d_cell;
    reg [5:0] delayed_d_row;
    reg [6:0] delayed_d_k1;
    reg [4:0] delayed_d_counter_dai;
    reg [4:0] delayed_d_total_dai;
    reg [3:0] delayed_d_positions;
    reg delayed_d_second;
    reg [11:0] delayed_d_back;
    reg delayed_d_group;
    reg delayed_d_both_groups;
    reg [1:0] delayed_d_other_total_dai;
    reg [1:0] delayed_d_gives;
    reg [1:0] delayed_d_nfi;
    reg [1:0] delayed_d_in_group;
    reg delayed_d_stale;
    reg [11:0] delayed_d_ticket;
    reg [7:0] delayed_d_received;
    reg [23:0] delayed_d_bundle_of;
    reg [7:0] delayed_d_filled;
    reg [3:0] delayed_d_stride;
    reg delayed_d_two_tbs;
    reg delayed_d_per_cbg;
    reg [31:0] delayed_d_owned;
    wire [7:0] delayed_q_remaining;
    wire delayed_q_waiting;
    wire delayed_q_past;
    wire delayed_q_due;
    wire delayed_q_reached;
    wire delayed_q_carried;
    wire delayed_q_ends_occasion;
    wire [1:0] delayed_q_lends;
    wire [2:0] delayed_q_pri;
    wire [10:0] delayed_q_tag;
    wire delayed_q_one_shot;
    wire [2:0] delayed_q_index;
    wire delayed_q_sps;
    wire delayed_q_fallback;
    wire delayed_q_counted;
    wire delayed_q_lone;
    wire [3:0] delayed_q_cell;
    wire [5:0] delayed_q_row;
    wire [6:0] delayed_q_k1;
    wire [4:0] delayed_q_counter_dai;
    wire [4:0] delayed_q_total_dai;
    wire [3:0] delayed_q_positions;
    wire delayed_q_second;
    wire [11:0] delayed_q_back;
    wire delayed_q_group;
    wire delayed_q_both_groups;
    wire [1:0] delayed_q_other_total_dai;
    wire [1:0] delayed_q_gives;
    wire [1:0] delayed_q_nfi;
    wire [1:0] delayed_q_in_group;
    wire delayed_q_stale;
    wire [11:0] delayed_q_ticket;
    wire [7:0] delayed_q_received;
    wire [23:0] delayed_q_bundle_of;
    wire [7:0] delayed_q_filled;
    wire [3:0] delayed_q_stride;
    wire delayed_q_two_tbs;
    wire delayed_q_per_cbg;
    wire [31:0] delayed_q_owned;

    harq_dai_book book_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(book_0_start),
        .settings_last_cell(book_0_settings_last_cell),
        .settings_type1(book_0_settings_type1),
        .settings_enhanced(book_0_settings_enhanced),
        .settings_bundle_pucch(book_0_settings_bundle_pucch),
        .settings_bundle_pusch(book_0_settings_bundle_pusch),
        .settings_other_group_fields(book_0_settings_other_group_fields),
        .settings_ul_dai_per_group(book_0_settings_ul_dai_per_group),
        .settings_dai_mask(book_0_settings_dai_mask),
        .settings_pri_match(book_0_settings_pri_match),
        .settings_interleave(book_0_settings_interleave),
        .closing_forced(book_0_closing_forced),
        .closing_field(book_0_closing_field),
        .closing_omit_if_empty(book_0_closing_omit_if_empty),
        .valid(book_0_valid),
        .member(book_0_member),
        .record_remaining(book_0_record_remaining),
        .record_waiting(book_0_record_waiting),
        .record_past(book_0_record_past),
        .record_due(book_0_record_due),
        .record_reached(book_0_record_reached),
        .record_carried(book_0_record_carried),
        .record_ends_occasion(book_0_record_ends_occasion),
        .record_lends(book_0_record_lends),
        .record_pri(book_0_record_pri),
        .record_tag(book_0_record_tag),
        .record_one_shot(book_0_record_one_shot),
        .record_index(book_0_record_index),
        .record_sps(book_0_record_sps),
        .record_fallback(book_0_record_fallback),
        .record_counted(book_0_record_counted),
        .record_lone(book_0_record_lone),
        .record_cell(book_0_record_cell),
        .record_row(book_0_record_row),
        .record_k1(book_0_record_k1),
        .record_counter_dai(book_0_record_counter_dai),
        .record_total_dai(book_0_record_total_dai),
        .record_positions(book_0_record_positions),
        .record_second(book_0_record_second),
        .record_back(book_0_record_back),
        .record_group(book_0_record_group),
        .record_both_groups(book_0_record_both_groups),
        .record_other_total_dai(book_0_record_other_total_dai),
        .record_gives(book_0_record_gives),
        .record_nfi(book_0_record_nfi),
        .record_in_group(book_0_record_in_group),
        .record_stale(book_0_record_stale),
        .record_ticket(book_0_record_ticket),
        .record_received(book_0_record_received),
        .record_bundle_of(book_0_record_bundle_of),
        .record_filled(book_0_record_filled),
        .record_stride(book_0_record_stride),
        .record_two_tbs(book_0_record_two_tbs),
        .record_per_cbg(book_0_record_per_cbg),
        .record_owned(book_0_record_owned),
        .back(book_0_back),
        .any(book_0_any),
        .extent_count(book_0_extent_count),
        .extent_size(book_0_extent_size),
        .extent_missed(book_0_extent_missed),
        .conflict(book_0_conflict)
    );

    harq_dai_book_v2 book_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(book_1_start),
        .settings_last_cell(book_1_settings_last_cell),
        .settings_type1(book_1_settings_type1),
        .settings_enhanced(book_1_settings_enhanced),
        .settings_bundle_pucch(book_1_settings_bundle_pucch),
        .settings_bundle_pusch(book_1_settings_bundle_pusch),
        .settings_other_group_fields(book_1_settings_other_group_fields),
        .settings_ul_dai_per_group(book_1_settings_ul_dai_per_group),
        .settings_dai_mask(book_1_settings_dai_mask),
        .settings_pri_match(book_1_settings_pri_match),
        .settings_interleave(book_1_settings_interleave),
        .closing_forced(book_1_closing_forced),
        .closing_field(book_1_closing_field),
        .closing_omit_if_empty(book_1_closing_omit_if_empty),
        .valid(book_1_valid),
        .member(book_1_member),
        .record_remaining(book_1_record_remaining),
        .record_waiting(book_1_record_waiting),
        .record_past(book_1_record_past),
        .record_due(book_1_record_due),
        .record_reached(book_1_record_reached),
        .record_carried(book_1_record_carried),
        .record_ends_occasion(book_1_record_ends_occasion),
        .record_lends(book_1_record_lends),
        .record_pri(book_1_record_pri),
        .record_tag(book_1_record_tag),
        .record_one_shot(book_1_record_one_shot),
        .record_index(book_1_record_index),
        .record_sps(book_1_record_sps),
        .record_fallback(book_1_record_fallback),
        .record_counted(book_1_record_counted),
        .record_lone(book_1_record_lone),
        .record_cell(book_1_record_cell),
        .record_row(book_1_record_row),
        .record_k1(book_1_record_k1),
        .record_counter_dai(book_1_record_counter_dai),
        .record_total_dai(book_1_record_total_dai),
        .record_positions(book_1_record_positions),
        .record_second(book_1_record_second),
        .record_back(book_1_record_back),
        .record_group(book_1_record_group),
        .record_both_groups(book_1_record_both_groups),
        .record_other_total_dai(book_1_record_other_total_dai),
        .record_gives(book_1_record_gives),
        .record_nfi(book_1_record_nfi),
        .record_in_group(book_1_record_in_group),
        .record_stale(book_1_record_stale),
        .record_ticket(book_1_record_ticket),
        .record_received(book_1_record_received),
        .record_bundle_of(book_1_record_bundle_of),
        .record_filled(book_1_record_filled),
        .record_stride(book_1_record_stride),
        .record_two_tbs(book_1_record_two_tbs),
        .record_per_cbg(book_1_record_per_cbg),
        .record_owned(book_1_record_owned),
        .back(book_1_back),
        .any(book_1_any),
        .extent_count(book_1_extent_count),
        .extent_size(book_1_extent_size),
        .extent_missed(book_1_extent_missed),
        .conflict(book_1_conflict)
    );

    harq_dai_book_v2 book_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(book_2_start),
        .settings_last_cell(book_2_settings_last_cell),
        .settings_type1(book_2_settings_type1),
        .settings_enhanced(book_2_settings_enhanced),
        .settings_bundle_pucch(book_2_settings_bundle_pucch),
        .settings_bundle_pusch(book_2_settings_bundle_pusch),
        .settings_other_group_fields(book_2_settings_other_group_fields),
        .settings_ul_dai_per_group(book_2_settings_ul_dai_per_group),
        .settings_dai_mask(book_2_settings_dai_mask),
        .settings_pri_match(book_2_settings_pri_match),
        .settings_interleave(book_2_settings_interleave),
        .closing_forced(book_2_closing_forced),
        .closing_field(book_2_closing_field),
        .closing_omit_if_empty(book_2_closing_omit_if_empty),
        .valid(book_2_valid),
        .member(book_2_member),
        .record_remaining(book_2_record_remaining),
        .record_waiting(book_2_record_waiting),
        .record_past(book_2_record_past),
        .record_due(book_2_record_due),
        .record_reached(book_2_record_reached),
        .record_carried(book_2_record_carried),
        .record_ends_occasion(book_2_record_ends_occasion),
        .record_lends(book_2_record_lends),
        .record_pri(book_2_record_pri),
        .record_tag(book_2_record_tag),
        .record_one_shot(book_2_record_one_shot),
        .record_index(book_2_record_index),
        .record_sps(book_2_record_sps),
        .record_fallback(book_2_record_fallback),
        .record_counted(book_2_record_counted),
        .record_lone(book_2_record_lone),
        .record_cell(book_2_record_cell),
        .record_row(book_2_record_row),
        .record_k1(book_2_record_k1),
        .record_counter_dai(book_2_record_counter_dai),
        .record_total_dai(book_2_record_total_dai),
        .record_positions(book_2_record_positions),
        .record_second(book_2_record_second),
        .record_back(book_2_record_back),
        .record_group(book_2_record_group),
        .record_both_groups(book_2_record_both_groups),
        .record_other_total_dai(book_2_record_other_total_dai),
        .record_gives(book_2_record_gives),
        .record_nfi(book_2_record_nfi),
        .record_in_group(book_2_record_in_group),
        .record_stale(book_2_record_stale),
        .record_ticket(book_2_record_ticket),
        .record_received(book_2_record_received),
        .record_bundle_of(book_2_record_bundle_of),
        .record_filled(book_2_record_filled),
        .record_stride(book_2_record_stride),
        .record_two_tbs(book_2_record_two_tbs),
        .record_per_cbg(book_2_record_per_cbg),
        .record_owned(book_2_record_owned),
        .back(book_2_back),
        .any(book_2_any),
        .extent_count(book_2_extent_count),
        .extent_size(book_2_extent_size),
        .extent_missed(book_2_extent_missed),
        .conflict(book_2_conflict)
    );

    harq_dai_book_v2 book_3 (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(book_3_start),
        .settings_last_cell(book_3_settings_last_cell),
        .settings_type1(book_3_settings_type1),
        .settings_enhanced(book_3_settings_enhanced),
        .settings_bundle_pucch(book_3_settings_bundle_pucch),
        .settings_bundle_pusch(book_3_settings_bundle_pusch),
        .settings_other_group_fields(book_3_settings_other_group_fields),
        .settings_ul_dai_per_group(book_3_settings_ul_dai_per_group),
        .settings_dai_mask(book_3_settings_dai_mask),
        .settings_pri_match(book_3_settings_pri_match),
        .settings_interleave(book_3_settings_interleave),
        .closing_forced(book_3_closing_forced),
        .closing_field(book_3_closing_field),
        .closing_omit_if_empty(book_3_closing_omit_if_empty),
        .valid(book_3_valid),
        .member(book_3_member),
        .record_remaining(book_3_record_remaining),
        .record_waiting(book_3_record_waiting),
        .record_past(book_3_record_past),
        .record_due(book_3_record_due),
        .record_reached(book_3_record_reached),
        .record_carried(book_3_record_carried),
        .record_ends_occasion(book_3_record_ends_occasion),
        .record_lends(book_3_record_lends),
        .record_pri(book_3_record_pri),
        .record_tag(book_3_record_tag),
        .record_one_shot(book_3_record_one_shot),
        .record_index(book_3_record_index),
        .record_sps(book_3_record_sps),
        .record_fallback(book_3_record_fallback),
        .record_counted(book_3_record_counted),
        .record_lone(book_3_record_lone),
        .record_cell(book_3_record_cell),
        .record_row(book_3_record_row),
        .record_k1(book_3_record_k1),
        .record_counter_dai(book_3_record_counter_dai),
        .record_total_dai(book_3_record_total_dai),
        .record_positions(book_3_record_positions),
        .record_second(book_3_record_second),
        .record_back(book_3_record_back),
        .record_group(book_3_record_group),
        .record_both_groups(book_3_record_both_groups),
        .record_other_total_dai(book_3_record_other_total_dai),
        .record_gives(book_3_record_gives),
        .record_nfi(book_3_record_nfi),
        .record_in_group(book_3_record_in_group),
        .record_stale(book_3_record_stale),
        .record_ticket(book_3_record_ticket),
        .record_received(book_3_record_received),
        .record_bundle_of(book_3_record_bundle_of),
        .record_filled(book_3_record_filled),
        .record_stride(book_3_record_stride),
        .record_two_tbs(book_3_record_two_tbs),
        .record_per_cbg(book_3_record_per_cbg),
        .record_owned(book_3_record_owned),
        .back(book_3_back),
        .any(book_3_any),
        .extent_count(book_3_extent_count),
        .extent_size(book_3_extent_size),
        .extent_missed(book_3_extent_missed),
        .conflict(book_3_conflict)
    );

    harq_dai_delayed delayed (
        .aclk(aclk),
        .d_remaining(delayed_d_remaining),
        .d_waiting(delayed_d_waiting),
        .d_past(delayed_d_past),
        .d_due(delayed_d_due),
        .d_reached(delayed_d_reached),
        .d_carried(delayed_d_carried),
        .d_ends_occasion(delayed_d_ends_occasion),
        .d_lends(delayed_d_lends),
        .d_pri(delayed_d_pri),
        .d_tag(delayed_d_tag),
        .d_one_shot(delayed_d_one_shot),
        .d_index(delayed_d_index),
        .d_sps(delayed_d_sps),
        .d_fallback(delayed_d_fallback),
        .d_counted(delayed_d_counted),
        .d_lone(delayed_d_lone),
        .d_cell(delayed_d_cell),
        .d_row(delayed_d_row),
        .d_k1(delayed_d_k1),
        .d_counter_dai(delayed_d_counter_dai),
        .d_total_dai(delayed_d_total_dai),
        .d_positions(delayed_d_positions),
        .d_second(delayed_d_second),
        .d_back(delayed_d_back),
        .d_group(delayed_d_group),
        .d_both_groups(delayed_d_both_groups),
        .d_other_total_dai(delayed_d_other_total_dai),
        .d_gives(delayed_d_gives),
        .d_nfi(delayed_d_nfi),
        .d_in_group(delayed_d_in_group),
        .d_stale(delayed_d_stale),
        .d_ticket(delayed_d_ticket),
        .d_received(delayed_d_received),
        .d_bundle_of(delayed_d_bundle_of),
        .d_filled(delayed_d_filled),
        .d_stride(delayed_d_stride),
        .d_two_tbs(delayed_d_two_tbs),
        .d_per_cbg(delayed_d_per_cbg),
        .d_owned(delayed_d_owned),
        .q_remaining(delayed_q_remaining),
        .q_waiting(delayed_q_waiting),
        .q_past(delayed_q_past),
        .q_due(delayed_q_due),
        .q_reached(delayed_q_reached),
        .q_carried(delayed_q_carried),
        .q_ends_occasion(delayed_q_ends_occasion),
        .q_lends(delayed_q_lends),
        .q_pri(delayed_q_pri),
        .q_tag(delayed_q_tag),
        .q_one_shot(delayed_q_one_shot),
        .q_index(delayed_q_index),
        .q_sps(delayed_q_sps),
        .q_fallback(delayed_q_fallback),
        .q_counted(delayed_q_counted),
        .q_lone(delayed_q_lone),
        .q_cell(delayed_q_cell),
        .q_row(delayed_q_row),
        .q_k1(delayed_q_k1),
        .q_counter_dai(delayed_q_counter_dai),
        .q_total_dai(delayed_q_total_dai),
        .q_positions(delayed_q_positions),
        .q_second(delayed_q_second),
        .q_back(delayed_q_back),
        .q_group(delayed_q_group),
        .q_both_groups(delayed_q_both_groups),
        .q_other_total_dai(delayed_q_other_total_dai),
        .q_gives(delayed_q_gives),
        .q_nfi(delayed_q_nfi),
        .q_in_group(delayed_q_in_group),
        .q_stale(delayed_q_stale),
        .q_ticket(delayed_q_ticket),
        .q_received(delayed_q_received),
        .q_bundle_of(delayed_q_bundle_of),
        .q_filled(delayed_q_filled),
        .q_stride(delayed_q_stride),
        .q_two_tbs(delayed_q_two_tbs),
        .q_per_cbg(delayed_q_per_cbg),
        .q_owned(delayed_q_owned)
    );

    always @(*) begin
        valid_next = (valid << 1) | in_valid;
        settling_next = (settling << 1) | (in_valid || start);
        busy = |settling;
        delayed_d_remaining = in_record_remaining;
        delayed_d_waiting = in_record_waiting;
        delayed_d_past = in_record_past;
        delayed_d_due = in_record_due;
        delayed_d_reached = in_record_reached;
        delayed_d_carried = in_record_carried;
        delayed_d_ends_occasion = in_record_ends_occasion;
        delayed_d_lends = in_record_lends;
        delayed_d_pri = in_record_pri;
        delayed_d_tag = in_record_tag;
        delayed_d_one_shot = in_record_one_shot;
        delayed_d_index = in_record_index;
        delayed_d_sps = in_record_sps;
        delayed_d_fallback = in_record_fallback;
        delayed_d_counted = in_record_counted;
        delayed_d_lone = in_record_lone;
        delayed_d_cell = in_record_cell;
        delayed_d_row = in_record_row;
        delayed_d_k1 = in_record_k1;
        delayed_d_counter_dai = in_record_counter_dai;
        delayed_d_total_dai = in_record_total_dai;
        delayed_d_positions = in_record_positions;
        delayed_d_second = in_record_second;
        delayed_d_back = in_record_back;
        delayed_d_group = in_record_group;
        delayed_d_both_groups = in_record_both_groups;
        delayed_d_other_total_dai = in_record_other_total_dai;
        delayed_d_gives = in_record_gives;
        delayed_d_nfi = in_record_nfi;
        delayed_d_in_group = in_record_in_group;
        delayed_d_stale = in_record_stale;
        delayed_d_ticket = in_record_ticket;
        delayed_d_received = in_record_received;
        delayed_d_bundle_of = in_record_bundle_of;
        delayed_d_filled = in_record_filled;
        delayed_d_stride = in_record_stride;
        delayed_d_two_tbs = in_record_two_tbs;
        delayed_d_per_cbg = in_record_per_cbg;
        delayed_d_owned = in_record_owned;
        back = book_0_back;
        book_0_start = start;
        book_0_settings_last_cell = settings_last_cell;
        book_0_settings_type1 = settings_type1;
        book_0_settings_enhanced = settings_enhanced;
        book_0_settings_bundle_pucch = settings_bundle_pucch;
        book_0_settings_bundle_pusch = settings_bundle_pusch;
        book_0_settings_other_group_fields = settings_other_group_fields;
        book_0_settings_ul_dai_per_group = settings_ul_dai_per_group;
        book_0_settings_dai_mask = settings_dai_mask;
        book_0_settings_pri_match = settings_pri_match;
        book_0_settings_interleave = settings_interleave;
        book_0_closing_forced = closing_0_forced;
        book_0_closing_field = closing_0_field;
        book_0_closing_omit_if_empty = closing_0_omit_if_empty;
        book_0_valid = in_valid;
        book_0_record_remaining = in_record_remaining;
        book_0_record_waiting = in_record_waiting;
        book_0_record_past = in_record_past;
        book_0_record_due = in_record_due;
        book_0_record_reached = in_record_reached;
        book_0_record_carried = in_record_carried;
        book_0_record_ends_occasion = in_record_ends_occasion;
        book_0_record_lends = in_record_lends;
        book_0_record_pri = in_record_pri;
        book_0_record_tag = in_record_tag;
        book_0_record_one_shot = in_record_one_shot;
        book_0_record_index = in_record_index;
        book_0_record_sps = in_record_sps;
        book_0_record_fallback = in_record_fallback;
        book_0_record_counted = in_record_counted;
        book_0_record_lone = in_record_lone;
        book_0_record_cell = in_record_cell;
        book_0_record_row = in_record_row;
        book_0_record_k1 = in_record_k1;
        book_0_record_counter_dai = in_record_counter_dai;
        book_0_record_total_dai = in_record_total_dai;
        book_0_record_positions = in_record_positions;
        book_0_record_second = in_record_second;
        book_0_record_back = in_record_back;
        book_0_record_group = in_record_group;
        book_0_record_both_groups = in_record_both_groups;
        book_0_record_other_total_dai = in_record_other_total_dai;
        book_0_record_gives = in_record_gives;
        book_0_record_nfi = in_record_nfi;
        book_0_record_in_group = in_record_in_group;
        book_0_record_stale = in_record_stale;
        book_0_record_ticket = in_record_ticket;
        book_0_record_received = in_record_received;
        book_0_record_bundle_of = in_record_bundle_of;
        book_0_record_filled = in_record_filled;
        book_0_record_stride = in_record_stride;
        book_0_record_two_tbs = in_record_two_tbs;
        book_0_record_per_cbg = in_record_per_cbg;
        book_0_record_owned = in_record_owned;
        book_0_member = in_valid && in_record_carried && ~in_record_sps && ~settings_type1 && (in_record_group == 1'b0) && (in_record_second == 1'b0);
        if ((delayed_q_group == 1'b0) && (delayed_q_second == 1'b0)) begin
            back = book_0_back;
        end
        // A requested group with no DCI at all keeps the four positions of its UL DAI
        extent_0_count = book_0_extent_count;
        extent_0_size = book_0_extent_size;
        extent_0_missed = book_0_extent_missed;
        if (closing_0_omit_if_empty && ~book_0_any && (~plan_included[0] || book_1_any)) begin
            extent_0_size = 0;
        end
        book_1_start = start;
        book_1_settings_last_cell = settings_last_cell;
        book_1_settings_type1 = settings_type1;
        book_1_settings_enhanced = settings_enhanced;
        book_1_settings_bundle_pucch = settings_bundle_pucch;
        book_1_settings_bundle_pusch = settings_bundle_pusch;
        book_1_settings_other_group_fields = settings_other_group_fields;
        book_1_settings_ul_dai_per_group = settings_ul_dai_per_group;
        book_1_settings_dai_mask = settings_dai_mask;
        book_1_settings_pri_match = settings_pri_match;
        book_1_settings_interleave = settings_interleave;
        book_1_closing_forced = closing_1_forced;
        book_1_closing_field = closing_1_field;
        book_1_closing_omit_if_empty = closing_1_omit_if_empty;
        book_1_valid = in_valid;
        book_1_record_remaining = in_record_remaining;
        book_1_record_waiting = in_record_waiting;
        book_1_record_past = in_record_past;
        book_1_record_due = in_record_due;
        book_1_record_reached = in_record_reached;
        book_1_record_carried = in_record_carried;
        book_1_record_ends_occasion = in_record_ends_occasion;
        book_1_record_lends = in_record_lends;
        book_1_record_pri = in_record_pri;
        book_1_record_tag = in_record_tag;
        book_1_record_one_shot = in_record_one_shot;
        book_1_record_index = in_record_index;
        book_1_record_sps = in_record_sps;
        book_1_record_fallback = in_record_fallback;
        book_1_record_counted = in_record_counted;
        book_1_record_lone = in_record_lone;
        book_1_record_cell = in_record_cell;
        book_1_record_row = in_record_row;
        book_1_record_k1 = in_record_k1;
        book_1_record_counter_dai = in_record_counter_dai;
        book_1_record_total_dai = in_record_total_dai;
        book_1_record_positions = in_record_positions;
        book_1_record_second = in_record_second;
        book_1_record_back = in_record_back;
        book_1_record_group = in_record_group;
        book_1_record_both_groups = in_record_both_groups;
        book_1_record_other_total_dai = in_record_other_total_dai;
        book_1_record_gives = in_record_gives;
        book_1_record_nfi = in_record_nfi;
        book_1_record_in_group = in_record_in_group;
        book_1_record_stale = in_record_stale;
        book_1_record_ticket = in_record_ticket;
        book_1_record_received = in_record_received;
        book_1_record_bundle_of = in_record_bundle_of;
        book_1_record_filled = in_record_filled;
        book_1_record_stride = in_record_stride;
        book_1_record_two_tbs = in_record_two_tbs;
        book_1_record_per_cbg = in_record_per_cbg;
        book_1_record_owned = in_record_owned;
        book_1_member = in_valid && in_record_carried && ~in_record_sps && ~settings_type1 && (in_record_group == 1'b0) && (in_record_second == 1'b1);
        if ((delayed_q_group == 1'b0) && (delayed_q_second == 1'b1)) begin
            back = book_1_back;
        end
        // A requested group with no DCI at all keeps the four positions of its UL DAI
        extent_1_count = book_1_extent_count;
        extent_1_size = book_1_extent_size;
        extent_1_missed = book_1_extent_missed;
        if (closing_1_omit_if_empty && ~book_1_any && (~plan_included[0] || book_0_any)) begin
            extent_1_size = 0;
        end
        book_2_start = start;
        book_2_settings_last_cell = settings_last_cell;
        book_2_settings_type1 = settings_type1;
        book_2_settings_enhanced = settings_enhanced;
        book_2_settings_bundle_pucch = settings_bundle_pucch;
        book_2_settings_bundle_pusch = settings_bundle_pusch;
        book_2_settings_other_group_fields = settings_other_group_fields;
        book_2_settings_ul_dai_per_group = settings_ul_dai_per_group;
        book_2_settings_dai_mask = settings_dai_mask;
        book_2_settings_pri_match = settings_pri_match;
        book_2_settings_interleave = settings_interleave;
        book_2_closing_forced = closing_2_forced;
        book_2_closing_field = closing_2_field;
        book_2_closing_omit_if_empty = closing_2_omit_if_empty;
        book_2_valid = in_valid;
        book_2_record_remaining = in_record_remaining;
        book_2_record_waiting = in_record_waiting;
        book_2_record_past = in_record_past;
        book_2_record_due = in_record_due;
        book_2_record_reached = in_record_reached;
        book_2_record_carried = in_record_carried;
        book_2_record_ends_occasion = in_record_ends_occasion;
        book_2_record_lends = in_record_lends;
        book_2_record_pri = in_record_pri;
        book_2_record_tag = in_record_tag;
        book_2_record_one_shot = in_record_one_shot;
        book_2_record_index = in_record_index;
        book_2_record_sps = in_record_sps;
        book_2_record_fallback = in_record_fallback;
        book_2_record_counted = in_record_counted;
        book_2_record_lone = in_record_lone;
        book_2_record_cell = in_record_cell;
        book_2_record_row = in_record_row;
        book_2_record_k1 = in_record_k1;
        book_2_record_counter_dai = in_record_counter_dai;
        book_2_record_total_dai = in_record_total_dai;
        book_2_record_positions = in_record_positions;
        book_2_record_second = in_record_second;
        book_2_record_back = in_record_back;
        book_2_record_group = in_record_group;
        book_2_record_both_groups = in_record_both_groups;
        book_2_record_other_total_dai = in_record_other_total_dai;
        book_2_record_gives = in_record_gives;
        book_2_record_nfi = in_record_nfi;
        book_2_record_in_group = in_record_in_group;
        book_2_record_stale = in_record_stale;
        book_2_record_ticket = in_record_ticket;
        book_2_record_received = in_record_received;
        book_2_record_bundle_of = in_record_bundle_of;
        book_2_record_filled = in_record_filled;
        book_2_record_stride = in_record_stride;
        book_2_record_two_tbs = in_record_two_tbs;
        book_2_record_per_cbg = in_record_per_cbg;
        book_2_record_owned = in_record_owned;
        book_2_member = in_valid && in_record_carried && ~in_record_sps && ~settings_type1 && (in_record_group == 1'b1) && (in_record_second == 1'b0);
        if ((delayed_q_group == 1'b1) && (delayed_q_second == 1'b0)) begin
            back = book_2_back;
        end
        // A requested group with no DCI at all keeps the four positions of its UL DAI
        extent_2_count = book_2_extent_count;
        extent_2_size = book_2_extent_size;
        extent_2_missed = book_2_extent_missed;
        if (closing_2_omit_if_empty && ~book_2_any && (~plan_included[1] || book_3_any)) begin
            extent_2_size = 0;
        end
        book_3_start = start;
        book_3_settings_last_cell = settings_last_cell;
        book_3_settings_type1 = settings_type1;
        book_3_settings_enhanced = settings_enhanced;
        book_3_settings_bundle_pucch = settings_bundle_pucch;
        book_3_settings_bundle_pusch = settings_bundle_pusch;
        book_3_settings_other_group_fields = settings_other_group_fields;
        book_3_settings_ul_dai_per_group = settings_ul_dai_per_group;
        book_3_settings_dai_mask = settings_dai_mask;
        book_3_settings_pri_match = settings_pri_match;
        book_3_settings_interleave = settings_interleave;
        book_3_closing_forced = closing_3_forced;
        book_3_closing_field = closing_3_field;
        book_3_closing_omit_if_empty = closing_3_omit_if_empty;
        book_3_valid = in_valid;
        book_3_record_remaining = in_record_remaining;
        book_3_record_waiting = in_record_waiting;
        book_3_record_past = in_record_past;
        book_3_record_due = in_record_due;
        book_3_record_reached = in_record_reached;
        book_3_record_carried = in_record_carried;
        book_3_record_ends_occasion = in_record_ends_occasion;
        book_3_record_lends = in_record_lends;
        book_3_record_pri = in_record_pri;
        book_3_record_tag = in_record_tag;
        book_3_record_one_shot = in_record_one_shot;
        book_3_record_index = in_record_index;
        book_3_record_sps = in_record_sps;
        book_3_record_fallback = in_record_fallback;
        book_3_record_counted = in_record_counted;
        book_3_record_lone = in_record_lone;
        book_3_record_cell = in_record_cell;
        book_3_record_row = in_record_row;
        book_3_record_k1 = in_record_k1;
        book_3_record_counter_dai = in_record_counter_dai;
        book_3_record_total_dai = in_record_total_dai;
        book_3_record_positions = in_record_positions;
        book_3_record_second = in_record_second;
        book_3_record_back = in_record_back;
        book_3_record_group = in_record_group;
        book_3_record_both_groups = in_record_both_groups;
        book_3_record_other_total_dai = in_record_other_total_dai;
        book_3_record_gives = in_record_gives;
        book_3_record_nfi = in_record_nfi;
        book_3_record_in_group = in_record_in_group;
        book_3_record_stale = in_record_stale;
        book_3_record_ticket = in_record_ticket;
        book_3_record_received = in_record_received;
        book_3_record_bundle_of = in_record_bundle_of;
        book_3_record_filled = in_record_filled;
        book_3_record_stride = in_record_stride;
        book_3_record_two_tbs = in_record_two_tbs;
        book_3_record_per_cbg = in_record_per_cbg;
        book_3_record_owned = in_record_owned;
        book_3_member = in_valid && in_record_carried && ~in_record_sps && ~settings_type1 && (in_record_group == 1'b1) && (in_record_second == 1'b1);
        if ((delayed_q_group == 1'b1) && (delayed_q_second == 1'b1)) begin
            back = book_3_back;
        end
        // A requested group with no DCI at all keeps the four positions of its UL DAI
        extent_3_count = book_3_extent_count;
        extent_3_size = book_3_extent_size;
        extent_3_missed = book_3_extent_missed;
        if (closing_3_omit_if_empty && ~book_3_any && (~plan_included[1] || book_2_any)) begin
            extent_3_size = 0;
        end
        conflict = book_0_conflict || book_1_conflict || book_2_conflict || book_3_conflict;
        out_valid = valid[2];
        out_record_remaining = delayed_q_remaining;
        out_record_waiting = delayed_q_waiting;
        out_record_past = delayed_q_past;
        out_record_due = delayed_q_due;
        out_record_reached = delayed_q_reached;
        out_record_carried = delayed_q_carried;
        out_record_ends_occasion = delayed_q_ends_occasion;
        out_record_lends = delayed_q_lends;
        out_record_pri = delayed_q_pri;
        out_record_tag = delayed_q_tag;
        out_record_one_shot = delayed_q_one_shot;
        out_record_index = delayed_q_index;
        out_record_sps = delayed_q_sps;
        out_record_fallback = delayed_q_fallback;
        out_record_counted = delayed_q_counted;
        out_record_lone = delayed_q_lone;
        out_record_cell = delayed_q_cell;
        out_record_row = delayed_q_row;
        out_record_k1 = delayed_q_k1;
        out_record_counter_dai = delayed_q_counter_dai;
        out_record_total_dai = delayed_q_total_dai;
        out_record_positions = delayed_q_positions;
        out_record_second = delayed_q_second;
        out_record_back = delayed_q_back;
        out_record_group = delayed_q_group;
        out_record_both_groups = delayed_q_both_groups;
        out_record_other_total_dai = delayed_q_other_total_dai;
        out_record_gives = delayed_q_gives;
        out_record_nfi = delayed_q_nfi;
        out_record_in_group = delayed_q_in_group;
        out_record_stale = delayed_q_stale;
        out_record_ticket = delayed_q_ticket;
        out_record_received = delayed_q_received;
        out_record_bundle_of = delayed_q_bundle_of;
        out_record_filled = delayed_q_filled;
        out_record_stride = delayed_q_stride;
        out_record_two_tbs = delayed_q_two_tbs;
        out_record_per_cbg = delayed_q_per_cbg;
        out_record_owned = delayed_q_owned;
        out_record_back = back;
    end

    wire unused_fields = &{1'b0,
        plan_full, plan_short, plan_plain, plan_grouped,
        plan_type3, plan_type3_index, plan_spatial, plan_ranked,
        plan_may_shrink, plan_checked, plan_nfi};

    always @(posedge aclk) begin
        valid <= valid_next;
        settling <= settling_next;
        if (!aresetn) begin
            valid <= 3'h0;
            settling <= 5'h0;
        end
    end
endmodule

module harq_ledger_used (
    input wire aclk,
    input wire clear,
    input wire [6:0] address,
    output reg [31:0] old,
    input wire write,
    input wire [31:0] updated
);
    reg [6:0] held, held_next;
    reg [15:0] written_0, written_0_next;
    reg [15:0] row;
    reg was_written, was_written_next;
    reg bypass, bypass_next;
    reg [31:0] last_update, last_update_next;
    reg ram_write_enable;
    reg [6:0] ram_write_address;
    reg [31:0] ram_write_data;
    reg ram_read_enable;
    reg [6:0] ram_read_address;
    wire [31:0] ram_read_data;

    harq_select_board_slots_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );

    always @(*) begin
        written_0_next = written_0;
        ram_read_enable = 1'b1;
        ram_read_address = address;
        held_next = address;
        row = written_0;
        was_written_next = row[address[3:0]];
        bypass_next = 1'b0;
        last_update_next = updated;
        if (bypass) begin
            old = last_update;
        end
        else if (was_written) begin
            old = ram_read_data;
        end
        else begin
            old = 0;
        end
        ram_write_enable = write;
        ram_write_address = held;
        ram_write_data = updated;
        if (clear) begin
            written_0_next = 0;
        end
        else if (write && (held[6:4] == 0)) begin
            written_0_next = written_0 | (1'b1 << held[3:0]);
        end
    end

    always @(posedge aclk) begin
        held <= held_next;
        written_0 <= written_0_next;
        was_written <= was_written_next;
        bypass <= bypass_next;
        last_update <= last_update_next;
    end
endmodule

module harq_ledger_settling (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire at_last,
    output reg reading,
    output reg word_valid,
    output reg busy
);
    localparam Sweeping_Idle = 1'd0;
    localparam Sweeping_Reading = 1'd1;

    reg state, state_next;
    reg was_reading, was_reading_next;

    always @(*) begin
        state_next = state;
        if (start) begin
            state_next = Sweeping_Reading;
        end
        else if (at_last) begin
            state_next = Sweeping_Idle;
        end
        reading = state == Sweeping_Reading;
        was_reading_next = reading;
        word_valid = was_reading;
        busy = reading || was_reading;
    end

    always @(posedge aclk) begin
        state <= state_next;
        was_reading <= was_reading_next;
        if (!aresetn) begin
            state <= Sweeping_Idle;
            was_reading <= 1'h0;
        end
    end
endmodule

module harq_ledger (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire start_survey,
    input wire start_select,
    input wire start_rank,
    input wire start_size,
    input wire start_place,
    input wire start_send,
    input wire good,
    input wire in_valid,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    output reg keep,
    output reg free,
    output reg [7:0] out_record_remaining,
    output reg out_record_waiting,
    output reg out_record_past,
    output reg out_record_due,
    output reg out_record_reached,
    output reg out_record_carried,
    output reg out_record_ends_occasion,
    output reg [1:0] out_record_lends,
    output reg [2:0] out_record_pri,
    output reg [10:0] out_record_tag,
    output reg out_record_one_shot,
    output reg [2:0] out_record_index,
    output reg out_record_sps,
    output reg out_record_fallback,
    output reg out_record_counted,
    output reg out_record_lone,
    output reg [3:0] out_record_cell,
    output reg [5:0] out_record_row,
    output reg [6:0] out_record_k1,
    output reg [4:0] out_record_counter_dai,
    output reg [4:0] out_record_total_dai,
    output reg [3:0] out_record_positions,
    output reg out_record_second,
    output reg [11:0] out_record_back,
    output reg out_record_group,
    output reg out_record_both_groups,
    output reg [1:0] out_record_other_total_dai,
    output reg [1:0] out_record_gives,
    output reg [1:0] out_record_nfi,
    output reg [1:0] out_record_in_group,
    output reg out_record_stale,
    output reg [11:0] out_record_ticket,
    output reg [7:0] out_record_received,
    output reg [23:0] out_record_bundle_of,
    output reg [7:0] out_record_filled,
    output reg [3:0] out_record_stride,
    output reg out_record_two_tbs,
    output reg out_record_per_cbg,
    output reg [31:0] out_record_owned,
    input wire received_has_process,
    input wire [3:0] received_process_cell,
    input wire [4:0] received_process_number,
    input wire received_has_record,
    input wire [11:0] received_ticket,
    input wire [2:0] received_entry,
    input wire [3:0] received_room,
    input wire [7:0] received_wait,
    input wire covered,
    input wire [3:0] covered_process_cell,
    input wire [4:0] covered_process_number,
    input wire [3:0] process_cell,
    input wire [4:0] process_number,
    output reg standing_used,
    output reg standing_fresh,
    output reg standing_live,
    output reg busy
);
    localparam [31:0] one = 32'h1;
    localparam [31:0] all = 32'hffffffff;
    localparam signed [31:0] last_cell = 32'sd15;

    reg [3:0] chosen_cell;
    reg [4:0] chosen_number;
    reg [6:0] address;
    reg walking, walking_next;
    reg receiving, receiving_next;
    reg has_record, has_record_next;
    reg covering, covering_next;
    reg [3:0] settle_cell, settle_cell_next;
    reg [31:0] process_bit, process_bit_next;
    reg [31:0] covered_bit, covered_bit_next;
    reg [7:0] record_remaining, record_remaining_next;
    reg record_waiting, record_waiting_next;
    reg record_past, record_past_next;
    reg record_due, record_due_next;
    reg record_reached, record_reached_next;
    reg record_carried, record_carried_next;
    reg record_ends_occasion, record_ends_occasion_next;
    reg [1:0] record_lends, record_lends_next;
    reg [2:0] record_pri, record_pri_next;
    reg [10:0] record_tag, record_tag_next;
    reg record_one_shot, record_one_shot_next;
    reg [2:0] record_index, record_index_next;
    reg record_sps, record_sps_next;
    reg record_fallback, record_fallback_next;
    reg record_counted, record_counted_next;
    reg record_lone, record_lone_next;
    reg [3:0] record_cell, record_cell_next;
    reg [5:0] record_row, record_row_next;
    reg [6:0] record_k1, record_k1_next;
    reg [4:0] record_counter_dai, record_counter_dai_next;
    reg [4:0] record_total_dai, record_total_dai_next;
    reg [3:0] record_positions, record_positions_next;
    reg record_second, record_second_next;
    reg [11:0] record_back, record_back_next;
    reg record_group, record_group_next;
    reg record_both_groups, record_both_groups_next;
    reg [1:0] record_other_total_dai, record_other_total_dai_next;
    reg [1:0] record_gives, record_gives_next;
    reg [1:0] record_nfi, record_nfi_next;
    reg [1:0] record_in_group, record_in_group_next;
    reg record_stale, record_stale_next;
    reg [11:0] record_ticket, record_ticket_next;
    reg [7:0] record_received, record_received_next;
    reg [23:0] record_bundle_of, record_bundle_of_next;
    reg [7:0] record_filled, record_filled_next;
    reg [3:0] record_stride, record_stride_next;
    reg record_two_tbs, record_two_tbs_next;
    reg record_per_cbg, record_per_cbg_next;
    reg [31:0] record_owned, record_owned_next;
    reg [31:0] owned;
    reg needed;
    reg boundary, boundary_next;
    reg keeping, keeping_next;
    reg freeing, freeing_next;
    reg [7:0] kept_remaining, kept_remaining_next;
    reg kept_waiting, kept_waiting_next;
    reg kept_past, kept_past_next;
    reg kept_due, kept_due_next;
    reg kept_reached, kept_reached_next;
    reg kept_carried, kept_carried_next;
    reg kept_ends_occasion, kept_ends_occasion_next;
    reg [1:0] kept_lends, kept_lends_next;
    reg [2:0] kept_pri, kept_pri_next;
    reg [10:0] kept_tag, kept_tag_next;
    reg kept_one_shot, kept_one_shot_next;
    reg [2:0] kept_index, kept_index_next;
    reg kept_sps, kept_sps_next;
    reg kept_fallback, kept_fallback_next;
    reg kept_counted, kept_counted_next;
    reg kept_lone, kept_lone_next;
    reg [3:0] kept_cell, kept_cell_next;
    reg [5:0] kept_row, kept_row_next;
    reg [6:0] kept_k1, kept_k1_next;
    reg [4:0] kept_counter_dai, kept_counter_dai_next;
    reg [4:0] kept_total_dai, kept_total_dai_next;
    reg [3:0] kept_positions, kept_positions_next;
    reg kept_second, kept_second_next;
    reg [11:0] kept_back, kept_back_next;
    reg kept_group, kept_group_next;
    reg kept_both_groups, kept_both_groups_next;
    reg [1:0] kept_other_total_dai, kept_other_total_dai_next;
    reg [1:0] kept_gives, kept_gives_next;
    reg [1:0] kept_nfi, kept_nfi_next;
    reg [1:0] kept_in_group, kept_in_group_next;
    reg kept_stale, kept_stale_next;
    reg [11:0] kept_ticket, kept_ticket_next;
    reg [7:0] kept_received, kept_received_next;
    reg [23:0] kept_bundle_of, kept_bundle_of_next;
    reg [7:0] kept_filled, kept_filled_next;
    reg [3:0] kept_stride, kept_stride_next;
    reg kept_two_tbs, kept_two_tbs_next;
    reg kept_per_cbg, kept_per_cbg_next;
    reg [31:0] kept_owned, kept_owned_next;
    reg found_used, found_used_next;
    reg found_fresh, found_fresh_next;
    reg found_live, found_live_next;
    reg used_clear;
    reg [6:0] used_address;
    wire [31:0] used_old;
    reg used_write;
    reg [31:0] used_updated;
    reg fresh_clear;
    reg [6:0] fresh_address;
    wire [31:0] fresh_old;
    reg fresh_write;
    reg [31:0] fresh_updated;
    reg live_clear;
    reg [6:0] live_address;
    wire [31:0] live_old;
    reg live_write;
    reg [31:0] live_updated;
    reg claimed_clear;
    reg [6:0] claimed_address;
    wire [31:0] claimed_old;
    reg claimed_write;
    reg [31:0] claimed_updated;
    reg carried_clear;
    reg [6:0] carried_address;
    wire [31:0] carried_old;
    reg carried_write;
    reg [31:0] carried_updated;
    reg settling_start;
    reg settling_at_last;
    wire settling_reading;
    wire settling_word_valid;
    wire settling_busy;

    harq_ledger_used used (
        .aclk(aclk),
        .clear(used_clear),
        .address(used_address),
        .old(used_old),
        .write(used_write),
        .updated(used_updated)
    );

    harq_ledger_used fresh (
        .aclk(aclk),
        .clear(fresh_clear),
        .address(fresh_address),
        .old(fresh_old),
        .write(fresh_write),
        .updated(fresh_updated)
    );

    harq_select_board_slots live (
        .aclk(aclk),
        .clear(live_clear),
        .address(live_address),
        .old(live_old),
        .write(live_write),
        .updated(live_updated)
    );

    harq_select_board_slots claimed (
        .aclk(aclk),
        .clear(claimed_clear),
        .address(claimed_address),
        .old(claimed_old),
        .write(claimed_write),
        .updated(claimed_updated)
    );

    harq_select_board_slots carried (
        .aclk(aclk),
        .clear(carried_clear),
        .address(carried_address),
        .old(carried_old),
        .write(carried_write),
        .updated(carried_updated)
    );

    harq_ledger_settling settling (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(settling_start),
        .at_last(settling_at_last),
        .reading(settling_reading),
        .word_valid(settling_word_valid),
        .busy(settling_busy)
    );

    always @(*) begin
        settle_cell_next = settle_cell;
        boundary_next = boundary;
        busy = walking || keeping || settling_busy;
        chosen_cell = process_cell;
        chosen_number = process_number;
        if (received_has_process) begin
            chosen_cell = received_process_cell;
            chosen_number = received_process_number;
        end
        if (in_valid) begin
            address = in_record_cell;
        end
        else if (settling_reading) begin
            address = settle_cell;
        end
        else begin
            address = chosen_cell;
        end
        used_address = address;
        fresh_address = address;
        claimed_address = address;
        live_address = address;
        carried_address = address;
        if (covered) begin
            carried_address = covered_process_cell;
        end
        used_clear = clear;
        fresh_clear = clear;
        live_clear = clear;
        claimed_clear = start_survey;
        carried_clear = start_survey;
        walking_next = in_valid;
        receiving_next = received_has_process;
        has_record_next = received_has_record;
        covering_next = covered;
        record_remaining_next = in_record_remaining;
        record_waiting_next = in_record_waiting;
        record_past_next = in_record_past;
        record_due_next = in_record_due;
        record_reached_next = in_record_reached;
        record_carried_next = in_record_carried;
        record_ends_occasion_next = in_record_ends_occasion;
        record_lends_next = in_record_lends;
        record_pri_next = in_record_pri;
        record_tag_next = in_record_tag;
        record_one_shot_next = in_record_one_shot;
        record_index_next = in_record_index;
        record_sps_next = in_record_sps;
        record_fallback_next = in_record_fallback;
        record_counted_next = in_record_counted;
        record_lone_next = in_record_lone;
        record_cell_next = in_record_cell;
        record_row_next = in_record_row;
        record_k1_next = in_record_k1;
        record_counter_dai_next = in_record_counter_dai;
        record_total_dai_next = in_record_total_dai;
        record_positions_next = in_record_positions;
        record_second_next = in_record_second;
        record_back_next = in_record_back;
        record_group_next = in_record_group;
        record_both_groups_next = in_record_both_groups;
        record_other_total_dai_next = in_record_other_total_dai;
        record_gives_next = in_record_gives;
        record_nfi_next = in_record_nfi;
        record_in_group_next = in_record_in_group;
        record_stale_next = in_record_stale;
        record_ticket_next = in_record_ticket;
        record_received_next = in_record_received;
        record_bundle_of_next = in_record_bundle_of;
        record_filled_next = in_record_filled;
        record_stride_next = in_record_stride;
        record_two_tbs_next = in_record_two_tbs;
        record_per_cbg_next = in_record_per_cbg;
        record_owned_next = in_record_owned;
        process_bit_next = (one << chosen_number) & all;
        covered_bit_next = (one << covered_process_number) & all;
        settling_start = start_send && good;
        settling_at_last = settle_cell == last_cell;
        if (start_send) begin
            settle_cell_next = 0;
        end
        else if (settling_reading) begin
            settle_cell_next = settle_cell + 1;
        end
        owned = record_owned & $unsigned(~claimed_old) & all;
        claimed_write = walking;
        claimed_updated = claimed_old | owned;
        carried_write = (walking && record_carried) || covering;
        if (covering) begin
            carried_updated = carried_old | covered_bit;
        end
        else begin
            carried_updated = carried_old | owned;
        end
        used_write = receiving;
        used_updated = used_old | process_bit;
        fresh_write = receiving || settling_word_valid;
        if (receiving) begin
            fresh_updated = fresh_old | process_bit;
        end
        else begin
            fresh_updated = fresh_old & $unsigned(~carried_old);
        end
        needed = ~record_past || |record_in_group;
        live_write = (receiving && has_record) || (walking && ~needed);
        if (receiving) begin
            live_updated = live_old | process_bit;
        end
        else begin
            live_updated = live_old & $unsigned(~owned);
        end
        found_used_next = (used_old & process_bit) != 0;
        found_fresh_next = (fresh_old & process_bit) != 0;
        found_live_next = (live_old & process_bit) != 0;
        standing_used = found_used;
        standing_fresh = found_fresh;
        standing_live = found_live;
        freeing_next = walking && ~needed;
        keeping_next = walking && needed;
        kept_remaining_next = record_remaining;
        kept_waiting_next = record_waiting;
        kept_past_next = record_past;
        kept_due_next = record_due;
        kept_reached_next = record_reached;
        kept_carried_next = record_carried;
        kept_ends_occasion_next = record_ends_occasion;
        kept_lends_next = record_lends;
        kept_pri_next = record_pri;
        kept_tag_next = record_tag;
        kept_one_shot_next = record_one_shot;
        kept_index_next = record_index;
        kept_sps_next = record_sps;
        kept_fallback_next = record_fallback;
        kept_counted_next = record_counted;
        kept_lone_next = record_lone;
        kept_cell_next = record_cell;
        kept_row_next = record_row;
        kept_k1_next = record_k1;
        kept_counter_dai_next = record_counter_dai;
        kept_total_dai_next = record_total_dai;
        kept_positions_next = record_positions;
        kept_second_next = record_second;
        kept_back_next = record_back;
        kept_group_next = record_group;
        kept_both_groups_next = record_both_groups;
        kept_other_total_dai_next = record_other_total_dai;
        kept_gives_next = record_gives;
        kept_nfi_next = record_nfi;
        kept_in_group_next = record_in_group;
        kept_stale_next = record_stale;
        kept_ticket_next = record_ticket;
        kept_received_next = record_received;
        kept_bundle_of_next = record_bundle_of;
        kept_filled_next = record_filled;
        kept_stride_next = record_stride;
        kept_two_tbs_next = record_two_tbs;
        kept_per_cbg_next = record_per_cbg;
        kept_owned_next = record_owned;
        kept_owned_next = owned;
        kept_ends_occasion_next = record_ends_occasion || boundary;
        if (start_survey) begin
            boundary_next = 1'b0;
        end
        else if (walking) begin
            boundary_next = ~needed && (record_ends_occasion || boundary);
        end
        keep = keeping;
        free = freeing;
        out_record_remaining = kept_remaining;
        out_record_waiting = kept_waiting;
        out_record_past = kept_past;
        out_record_due = kept_due;
        out_record_reached = kept_reached;
        out_record_carried = kept_carried;
        out_record_ends_occasion = kept_ends_occasion;
        out_record_lends = kept_lends;
        out_record_pri = kept_pri;
        out_record_tag = kept_tag;
        out_record_one_shot = kept_one_shot;
        out_record_index = kept_index;
        out_record_sps = kept_sps;
        out_record_fallback = kept_fallback;
        out_record_counted = kept_counted;
        out_record_lone = kept_lone;
        out_record_cell = kept_cell;
        out_record_row = kept_row;
        out_record_k1 = kept_k1;
        out_record_counter_dai = kept_counter_dai;
        out_record_total_dai = kept_total_dai;
        out_record_positions = kept_positions;
        out_record_second = kept_second;
        out_record_back = kept_back;
        out_record_group = kept_group;
        out_record_both_groups = kept_both_groups;
        out_record_other_total_dai = kept_other_total_dai;
        out_record_gives = kept_gives;
        out_record_nfi = kept_nfi;
        out_record_in_group = kept_in_group;
        out_record_stale = kept_stale;
        out_record_ticket = kept_ticket;
        out_record_received = kept_received;
        out_record_bundle_of = kept_bundle_of;
        out_record_filled = kept_filled;
        out_record_stride = kept_stride;
        out_record_two_tbs = kept_two_tbs;
        out_record_per_cbg = kept_per_cbg;
        out_record_owned = kept_owned;
    end

    wire unused_fields = &{1'b0,
        start_select, start_rank, start_size, start_place,
        received_ticket, received_entry, received_room, received_wait};

    always @(posedge aclk) begin
        walking <= walking_next;
        receiving <= receiving_next;
        has_record <= has_record_next;
        covering <= covering_next;
        settle_cell <= settle_cell_next;
        process_bit <= process_bit_next;
        covered_bit <= covered_bit_next;
        record_remaining <= record_remaining_next;
        record_waiting <= record_waiting_next;
        record_past <= record_past_next;
        record_due <= record_due_next;
        record_reached <= record_reached_next;
        record_carried <= record_carried_next;
        record_ends_occasion <= record_ends_occasion_next;
        record_lends <= record_lends_next;
        record_pri <= record_pri_next;
        record_tag <= record_tag_next;
        record_one_shot <= record_one_shot_next;
        record_index <= record_index_next;
        record_sps <= record_sps_next;
        record_fallback <= record_fallback_next;
        record_counted <= record_counted_next;
        record_lone <= record_lone_next;
        record_cell <= record_cell_next;
        record_row <= record_row_next;
        record_k1 <= record_k1_next;
        record_counter_dai <= record_counter_dai_next;
        record_total_dai <= record_total_dai_next;
        record_positions <= record_positions_next;
        record_second <= record_second_next;
        record_back <= record_back_next;
        record_group <= record_group_next;
        record_both_groups <= record_both_groups_next;
        record_other_total_dai <= record_other_total_dai_next;
        record_gives <= record_gives_next;
        record_nfi <= record_nfi_next;
        record_in_group <= record_in_group_next;
        record_stale <= record_stale_next;
        record_ticket <= record_ticket_next;
        record_received <= record_received_next;
        record_bundle_of <= record_bundle_of_next;
        record_filled <= record_filled_next;
        record_stride <= record_stride_next;
        record_two_tbs <= record_two_tbs_next;
        record_per_cbg <= record_per_cbg_next;
        record_owned <= record_owned_next;
        boundary <= boundary_next;
        keeping <= keeping_next;
        freeing <= freeing_next;
        kept_remaining <= kept_remaining_next;
        kept_waiting <= kept_waiting_next;
        kept_past <= kept_past_next;
        kept_due <= kept_due_next;
        kept_reached <= kept_reached_next;
        kept_carried <= kept_carried_next;
        kept_ends_occasion <= kept_ends_occasion_next;
        kept_lends <= kept_lends_next;
        kept_pri <= kept_pri_next;
        kept_tag <= kept_tag_next;
        kept_one_shot <= kept_one_shot_next;
        kept_index <= kept_index_next;
        kept_sps <= kept_sps_next;
        kept_fallback <= kept_fallback_next;
        kept_counted <= kept_counted_next;
        kept_lone <= kept_lone_next;
        kept_cell <= kept_cell_next;
        kept_row <= kept_row_next;
        kept_k1 <= kept_k1_next;
        kept_counter_dai <= kept_counter_dai_next;
        kept_total_dai <= kept_total_dai_next;
        kept_positions <= kept_positions_next;
        kept_second <= kept_second_next;
        kept_back <= kept_back_next;
        kept_group <= kept_group_next;
        kept_both_groups <= kept_both_groups_next;
        kept_other_total_dai <= kept_other_total_dai_next;
        kept_gives <= kept_gives_next;
        kept_nfi <= kept_nfi_next;
        kept_in_group <= kept_in_group_next;
        kept_stale <= kept_stale_next;
        kept_ticket <= kept_ticket_next;
        kept_received <= kept_received_next;
        kept_bundle_of <= kept_bundle_of_next;
        kept_filled <= kept_filled_next;
        kept_stride <= kept_stride_next;
        kept_two_tbs <= kept_two_tbs_next;
        kept_per_cbg <= kept_per_cbg_next;
        kept_owned <= kept_owned_next;
        found_used <= found_used_next;
        found_fresh <= found_fresh_next;
        found_live <= found_live_next;
        if (!aresetn) begin
            walking <= 1'h0;
            receiving <= 1'h0;
            covering <= 1'h0;
            keeping <= 1'h0;
            freeing <= 1'h0;
        end
    end
endmodule

module harq_sps_counts_ram (
    input wire aclk,
    input wire write_enable,
    input wire [6:0] write_address,
    input wire [12:0] write_data,
    input wire read_enable,
    input wire [6:0] read_address,
    output reg [12:0] read_data
);
    (* ram_style = "distributed" *) reg [12:0] words [0:127];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[6:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[6:0]];
        end
    end
endmodule

module harq_sps_counts (
    input wire aclk,
    input wire clear,
    input wire [6:0] address,
    output reg [12:0] old,
    input wire write,
    input wire [12:0] updated
);
    localparam has_bypass = 1'h1;

    reg [6:0] held, held_next;
    reg [15:0] written_0, written_0_next;
    reg [15:0] written_1, written_1_next;
    reg [15:0] written_2, written_2_next;
    reg [15:0] written_3, written_3_next;
    reg [15:0] written_4, written_4_next;
    reg [15:0] written_5, written_5_next;
    reg [15:0] written_6, written_6_next;
    reg [15:0] written_7, written_7_next;
    reg [15:0] row;
    reg was_written, was_written_next;
    reg bypass, bypass_next;
    reg [12:0] last_update, last_update_next;
    reg ram_write_enable;
    reg [6:0] ram_write_address;
    reg [12:0] ram_write_data;
    reg ram_read_enable;
    reg [6:0] ram_read_address;
    wire [12:0] ram_read_data;

    harq_sps_counts_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );

    always @(*) begin
        written_0_next = written_0;
        written_1_next = written_1;
        written_2_next = written_2;
        written_3_next = written_3;
        written_4_next = written_4;
        written_5_next = written_5;
        written_6_next = written_6;
        written_7_next = written_7;
        ram_read_enable = 1'b1;
        ram_read_address = address;
        held_next = address;
        row = written_0;
        if (address[6:4] == 1) begin
            row = written_1;
        end
        if (address[6:4] == 2) begin
            row = written_2;
        end
        if (address[6:4] == 3) begin
            row = written_3;
        end
        if (address[6:4] == 4) begin
            row = written_4;
        end
        if (address[6:4] == 5) begin
            row = written_5;
        end
        if (address[6:4] == 6) begin
            row = written_6;
        end
        if (address[6:4] == 7) begin
            row = written_7;
        end
        was_written_next = row[address[3:0]];
        bypass_next = has_bypass && write && (held == address);
        last_update_next = updated;
        if (bypass) begin
            old = last_update;
        end
        else if (was_written) begin
            old = ram_read_data;
        end
        else begin
            old = 0;
        end
        ram_write_enable = write;
        ram_write_address = held;
        ram_write_data = updated;
        if (clear) begin
            written_0_next = 0;
        end
        else if (write && (held[6:4] == 0)) begin
            written_0_next = written_0 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_1_next = 0;
        end
        else if (write && (held[6:4] == 1)) begin
            written_1_next = written_1 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_2_next = 0;
        end
        else if (write && (held[6:4] == 2)) begin
            written_2_next = written_2 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_3_next = 0;
        end
        else if (write && (held[6:4] == 3)) begin
            written_3_next = written_3 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_4_next = 0;
        end
        else if (write && (held[6:4] == 4)) begin
            written_4_next = written_4 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_5_next = 0;
        end
        else if (write && (held[6:4] == 5)) begin
            written_5_next = written_5 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_6_next = 0;
        end
        else if (write && (held[6:4] == 6)) begin
            written_6_next = written_6 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_7_next = 0;
        end
        else if (write && (held[6:4] == 7)) begin
            written_7_next = written_7 | (1'b1 << held[3:0]);
        end
    end

    always @(posedge aclk) begin
        held <= held_next;
        written_0 <= written_0_next;
        written_1 <= written_1_next;
        written_2 <= written_2_next;
        written_3 <= written_3_next;
        written_4 <= written_4_next;
        written_5 <= written_5_next;
        written_6 <= written_6_next;
        written_7 <= written_7_next;
        was_written <= was_written_next;
        bypass <= bypass_next;
        last_update <= last_update_next;
    end
endmodule

module harq_sps (
    input wire aclk,
    input wire aresetn,
    input wire start_survey,
    input wire start_select,
    input wire start_rank,
    input wire start_size,
    input wire start_place,
    input wire start_send,
    input wire ranked,
    input wire short,
    input wire [3:0] last_cell,
    input wire count_valid,
    input wire [7:0] count_record_remaining,
    input wire count_record_waiting,
    input wire count_record_past,
    input wire count_record_due,
    input wire count_record_reached,
    input wire count_record_carried,
    input wire count_record_ends_occasion,
    input wire [1:0] count_record_lends,
    input wire [2:0] count_record_pri,
    input wire [10:0] count_record_tag,
    input wire count_record_one_shot,
    input wire [2:0] count_record_index,
    input wire count_record_sps,
    input wire count_record_fallback,
    input wire count_record_counted,
    input wire count_record_lone,
    input wire [3:0] count_record_cell,
    input wire [5:0] count_record_row,
    input wire [6:0] count_record_k1,
    input wire [4:0] count_record_counter_dai,
    input wire [4:0] count_record_total_dai,
    input wire [3:0] count_record_positions,
    input wire count_record_second,
    input wire [11:0] count_record_back,
    input wire count_record_group,
    input wire count_record_both_groups,
    input wire [1:0] count_record_other_total_dai,
    input wire [1:0] count_record_gives,
    input wire [1:0] count_record_nfi,
    input wire [1:0] count_record_in_group,
    input wire count_record_stale,
    input wire [11:0] count_record_ticket,
    input wire [7:0] count_record_received,
    input wire [23:0] count_record_bundle_of,
    input wire [7:0] count_record_filled,
    input wire [3:0] count_record_stride,
    input wire count_record_two_tbs,
    input wire count_record_per_cbg,
    input wire [31:0] count_record_owned,
    input wire take_valid,
    input wire [7:0] take_record_remaining,
    input wire take_record_waiting,
    input wire take_record_past,
    input wire take_record_due,
    input wire take_record_reached,
    input wire take_record_carried,
    input wire take_record_ends_occasion,
    input wire [1:0] take_record_lends,
    input wire [2:0] take_record_pri,
    input wire [10:0] take_record_tag,
    input wire take_record_one_shot,
    input wire [2:0] take_record_index,
    input wire take_record_sps,
    input wire take_record_fallback,
    input wire take_record_counted,
    input wire take_record_lone,
    input wire [3:0] take_record_cell,
    input wire [5:0] take_record_row,
    input wire [6:0] take_record_k1,
    input wire [4:0] take_record_counter_dai,
    input wire [4:0] take_record_total_dai,
    input wire [3:0] take_record_positions,
    input wire take_record_second,
    input wire [11:0] take_record_back,
    input wire take_record_group,
    input wire take_record_both_groups,
    input wire [1:0] take_record_other_total_dai,
    input wire [1:0] take_record_gives,
    input wire [1:0] take_record_nfi,
    input wire [1:0] take_record_in_group,
    input wire take_record_stale,
    input wire [11:0] take_record_ticket,
    input wire [7:0] take_record_received,
    input wire [23:0] take_record_bundle_of,
    input wire [7:0] take_record_filled,
    input wire [3:0] take_record_stride,
    input wire take_record_two_tbs,
    input wire take_record_per_cbg,
    input wire [31:0] take_record_owned,
    output reg [12:0] place,
    output reg [12:0] total,
    output reg busy
);
    reg [6:0] key, key_next;
    reg counting, counting_next;
    reg taking, taking_next;
    reg [12:0] addend;
    reg [9:0] sum, sum_next;
    reg [8:0] taken, taken_next;
    reg counts_clear;
    reg [6:0] counts_address;
    wire [12:0] counts_old;
    reg counts_write;
    reg [12:0] counts_updated;
    reg summing_start;
    reg summing_at_last;
    wire summing_reading;
    wire summing_word_valid;
    wire summing_busy;

    harq_sps_counts counts (
        .aclk(aclk),
        .clear(counts_clear),
        .address(counts_address),
        .old(counts_old),
        .write(counts_write),
        .updated(counts_updated)
    );

    harq_ledger_settling summing (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(summing_start),
        .at_last(summing_at_last),
        .reading(summing_reading),
        .word_valid(summing_word_valid),
        .busy(summing_busy)
    );

    always @(*) begin
        key_next = key;
        sum_next = sum;
        busy = summing_busy;
        counts_clear = start_survey;
        if (count_valid) begin
            counts_address = (count_record_cell << 3) | count_record_index;
        end
        else if (take_valid) begin
            counts_address = (take_record_cell << 3) | take_record_index;
        end
        else begin
            counts_address = key;
        end
        counting_next = count_valid && count_record_carried && (count_record_sps || short);
        taking_next = take_valid && take_record_carried && (take_record_sps || short);
        summing_start = start_rank && ranked;
        summing_at_last = (key[6:3] == last_cell) && (key[2:0] == 7);
        if (summing_reading) begin
            key_next = key + 1;
        end
        if (counting) begin
            addend = 1;
        end
        else if (taking) begin
            addend = 8191;
        end
        else begin
            addend = sum;
        end
        counts_write = counting || taking || summing_word_valid;
        counts_updated = counts_old + addend;
        taken_next = counts_updated;
        if (start_rank) begin
            key_next = 0;
            sum_next = 0;
        end
        else if (summing_word_valid) begin
            sum_next = counts_updated;
        end
        place = taken;
        total = sum;
    end

    wire unused_fields = &{1'b0,
        start_select, start_size, start_place, start_send,
        count_record_remaining, count_record_waiting, count_record_past, count_record_due,
        count_record_reached, count_record_ends_occasion, count_record_lends, count_record_pri,
        count_record_tag, count_record_one_shot, count_record_fallback, count_record_counted,
        count_record_lone, count_record_row, count_record_k1, count_record_counter_dai,
        count_record_total_dai, count_record_positions, count_record_second, count_record_back,
        count_record_group, count_record_both_groups, count_record_other_total_dai, count_record_gives,
        count_record_nfi, count_record_in_group, count_record_stale, count_record_ticket,
        count_record_received, count_record_bundle_of, count_record_filled, count_record_stride,
        count_record_two_tbs, count_record_per_cbg, count_record_owned, take_record_remaining,
        take_record_waiting, take_record_past, take_record_due, take_record_reached,
        take_record_ends_occasion, take_record_lends, take_record_pri, take_record_tag,
        take_record_one_shot, take_record_fallback, take_record_counted, take_record_lone,
        take_record_row, take_record_k1, take_record_counter_dai, take_record_total_dai,
        take_record_positions, take_record_second, take_record_back, take_record_group,
        take_record_both_groups, take_record_other_total_dai, take_record_gives, take_record_nfi,
        take_record_in_group, take_record_stale, take_record_ticket, take_record_received,
        take_record_bundle_of, take_record_filled, take_record_stride, take_record_two_tbs,
        take_record_per_cbg, take_record_owned};

    always @(posedge aclk) begin
        key <= key_next;
        counting <= counting_next;
        taking <= taking_next;
        sum <= sum_next;
        taken <= taken_next;
        if (!aresetn) begin
            counting <= 1'h0;
            taking <= 1'h0;
        end
    end
endmodule

module harq_type1_phases_unit (
    input wire aclk,
    input wire clear,
    input wire set_period,
    input wire [10:0] new_period,
    input wire start,
    input wire shift,
    input wire gap_bit,
    input wire add,
    input wire finish,
    input wire moves,
    output reg [10:0] phase
);
    reg [6:0] period, period_next;
    reg [7:0] rest, rest_next;
    reg [6:0] current, current_next;
    reg [6:0] shown, shown_next;
    reg [12:0] trial;
    reg [10:0] reduced;
    reg [6:0] remainder, remainder_next;

    always @(*) begin
        period_next = period;
        rest_next = rest;
        current_next = current;
        shown_next = shown;
        trial = rest - period;
        if (trial[12]) begin
            reduced = rest;
        end
        else begin
            reduced = trial[10:0];
        end
        remainder_next = reduced;
        if (start) begin
            rest_next = 0;
        end
        else if (shift) begin
            rest_next = (reduced << 1) | gap_bit;
        end
        else if (add) begin
            rest_next = remainder + current;
        end
        if (clear) begin
            current_next = 0;
        end
        else if (finish && moves) begin
            current_next = reduced;
        end
        if (finish) begin
            shown_next = reduced;
        end
        if (set_period) begin
            period_next = new_period;
        end
        phase = shown;
    end

    always @(posedge aclk) begin
        period <= period_next;
        rest <= rest_next;
        current <= current_next;
        shown <= shown_next;
        remainder <= remainder_next;
    end
endmodule

module harq_type1_phases (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire start,
    input wire [23:0] gap,
    input wire look,
    input wire [7:0] ahead,
    input wire [3:0] of_cell,
    output reg [10:0] phase,
    output reg busy
);
    localparam signed [31:0] code = 32'sd9;
    localparam [2:0] Advancing_Idle = 3'd0;
    localparam [2:0] Advancing_Divide = 3'd1;
    localparam [2:0] Advancing_Remainder = 3'd2;
    localparam [2:0] Advancing_Add = 3'd3;
    localparam [2:0] Advancing_Reduce = 3'd4;

    reg [2:0] state, state_next;
    reg moves, moves_next;
    reg [23:0] gap_bits, gap_bits_next;
    reg [4:0] bits_taken, bits_taken_next;
    reg [10:0] chosen;
    reg [31:0] as_period_word;
    wire [10:0] as_period_fields_period;
    reg unit_0_clear;
    reg unit_0_set_period;
    reg [10:0] unit_0_new_period;
    reg unit_0_start;
    reg unit_0_shift;
    reg unit_0_gap_bit;
    reg unit_0_add;
    reg unit_0_finish;
    reg unit_0_moves;
    wire [10:0] unit_0_phase;
    reg unit_1_clear;
    reg unit_1_set_period;
    reg [10:0] unit_1_new_period;
    reg unit_1_start;
    reg unit_1_shift;
    reg unit_1_gap_bit;
    reg unit_1_add;
    reg unit_1_finish;
    reg unit_1_moves;
    wire [10:0] unit_1_phase;
    reg unit_2_clear;
    reg unit_2_set_period;
    reg [10:0] unit_2_new_period;
    reg unit_2_start;
    reg unit_2_shift;
    reg unit_2_gap_bit;
    reg unit_2_add;
    reg unit_2_finish;
    reg unit_2_moves;
    wire [10:0] unit_2_phase;
    reg unit_3_clear;
    reg unit_3_set_period;
    reg [10:0] unit_3_new_period;
    reg unit_3_start;
    reg unit_3_shift;
    reg unit_3_gap_bit;
    reg unit_3_add;
    reg unit_3_finish;
    reg unit_3_moves;
    wire [10:0] unit_3_phase;
    reg unit_4_clear;
    reg unit_4_set_period;
    reg [10:0] unit_4_new_period;
    reg unit_4_start;
    reg unit_4_shift;
    reg unit_4_gap_bit;
    reg unit_4_add;
    reg unit_4_finish;
    reg unit_4_moves;
    wire [10:0] unit_4_phase;
    reg unit_5_clear;
    reg unit_5_set_period;
    reg [10:0] unit_5_new_period;
    reg unit_5_start;
    reg unit_5_shift;
    reg unit_5_gap_bit;
    reg unit_5_add;
    reg unit_5_finish;
    reg unit_5_moves;
    wire [10:0] unit_5_phase;
    reg unit_6_clear;
    reg unit_6_set_period;
    reg [10:0] unit_6_new_period;
    reg unit_6_start;
    reg unit_6_shift;
    reg unit_6_gap_bit;
    reg unit_6_add;
    reg unit_6_finish;
    reg unit_6_moves;
    wire [10:0] unit_6_phase;
    reg unit_7_clear;
    reg unit_7_set_period;
    reg [10:0] unit_7_new_period;
    reg unit_7_start;
    reg unit_7_shift;
    reg unit_7_gap_bit;
    reg unit_7_add;
    reg unit_7_finish;
    reg unit_7_moves;
    wire [10:0] unit_7_phase;
    reg unit_8_clear;
    reg unit_8_set_period;
    reg [10:0] unit_8_new_period;
    reg unit_8_start;
    reg unit_8_shift;
    reg unit_8_gap_bit;
    reg unit_8_add;
    reg unit_8_finish;
    reg unit_8_moves;
    wire [10:0] unit_8_phase;
    reg unit_9_clear;
    reg unit_9_set_period;
    reg [10:0] unit_9_new_period;
    reg unit_9_start;
    reg unit_9_shift;
    reg unit_9_gap_bit;
    reg unit_9_add;
    reg unit_9_finish;
    reg unit_9_moves;
    wire [10:0] unit_9_phase;
    reg unit_10_clear;
    reg unit_10_set_period;
    reg [10:0] unit_10_new_period;
    reg unit_10_start;
    reg unit_10_shift;
    reg unit_10_gap_bit;
    reg unit_10_add;
    reg unit_10_finish;
    reg unit_10_moves;
    wire [10:0] unit_10_phase;
    reg unit_11_clear;
    reg unit_11_set_period;
    reg [10:0] unit_11_new_period;
    reg unit_11_start;
    reg unit_11_shift;
    reg unit_11_gap_bit;
    reg unit_11_add;
    reg unit_11_finish;
    reg unit_11_moves;
    wire [10:0] unit_11_phase;
    reg unit_12_clear;
    reg unit_12_set_period;
    reg [10:0] unit_12_new_period;
    reg unit_12_start;
    reg unit_12_shift;
    reg unit_12_gap_bit;
    reg unit_12_add;
    reg unit_12_finish;
    reg unit_12_moves;
    wire [10:0] unit_12_phase;
    reg unit_13_clear;
    reg unit_13_set_period;
    reg [10:0] unit_13_new_period;
    reg unit_13_start;
    reg unit_13_shift;
    reg unit_13_gap_bit;
    reg unit_13_add;
    reg unit_13_finish;
    reg unit_13_moves;
    wire [10:0] unit_13_phase;
    reg unit_14_clear;
    reg unit_14_set_period;
    reg [10:0] unit_14_new_period;
    reg unit_14_start;
    reg unit_14_shift;
    reg unit_14_gap_bit;
    reg unit_14_add;
    reg unit_14_finish;
    reg unit_14_moves;
    wire [10:0] unit_14_phase;
    reg unit_15_clear;
    reg unit_15_set_period;
    reg [10:0] unit_15_new_period;
    reg unit_15_start;
    reg unit_15_shift;
    reg unit_15_gap_bit;
    reg unit_15_add;
    reg unit_15_finish;
    reg unit_15_moves;
    wire [10:0] unit_15_phase;

    harq_loader_as_period as_period (
        .word(as_period_word),
        .fields_period(as_period_fields_period)
    );

    harq_type1_phases_unit unit_0 (
        .aclk(aclk),
        .clear(unit_0_clear),
        .set_period(unit_0_set_period),
        .new_period(unit_0_new_period),
        .start(unit_0_start),
        .shift(unit_0_shift),
        .gap_bit(unit_0_gap_bit),
        .add(unit_0_add),
        .finish(unit_0_finish),
        .moves(unit_0_moves),
        .phase(unit_0_phase)
    );

    harq_type1_phases_unit unit_1 (
        .aclk(aclk),
        .clear(unit_1_clear),
        .set_period(unit_1_set_period),
        .new_period(unit_1_new_period),
        .start(unit_1_start),
        .shift(unit_1_shift),
        .gap_bit(unit_1_gap_bit),
        .add(unit_1_add),
        .finish(unit_1_finish),
        .moves(unit_1_moves),
        .phase(unit_1_phase)
    );

    harq_type1_phases_unit unit_2 (
        .aclk(aclk),
        .clear(unit_2_clear),
        .set_period(unit_2_set_period),
        .new_period(unit_2_new_period),
        .start(unit_2_start),
        .shift(unit_2_shift),
        .gap_bit(unit_2_gap_bit),
        .add(unit_2_add),
        .finish(unit_2_finish),
        .moves(unit_2_moves),
        .phase(unit_2_phase)
    );

    harq_type1_phases_unit unit_3 (
        .aclk(aclk),
        .clear(unit_3_clear),
        .set_period(unit_3_set_period),
        .new_period(unit_3_new_period),
        .start(unit_3_start),
        .shift(unit_3_shift),
        .gap_bit(unit_3_gap_bit),
        .add(unit_3_add),
        .finish(unit_3_finish),
        .moves(unit_3_moves),
        .phase(unit_3_phase)
    );

    harq_type1_phases_unit unit_4 (
        .aclk(aclk),
        .clear(unit_4_clear),
        .set_period(unit_4_set_period),
        .new_period(unit_4_new_period),
        .start(unit_4_start),
        .shift(unit_4_shift),
        .gap_bit(unit_4_gap_bit),
        .add(unit_4_add),
        .finish(unit_4_finish),
        .moves(unit_4_moves),
        .phase(unit_4_phase)
    );

    harq_type1_phases_unit unit_5 (
        .aclk(aclk),
        .clear(unit_5_clear),
        .set_period(unit_5_set_period),
        .new_period(unit_5_new_period),
        .start(unit_5_start),
        .shift(unit_5_shift),
        .gap_bit(unit_5_gap_bit),
        .add(unit_5_add),
        .finish(unit_5_finish),
        .moves(unit_5_moves),
        .phase(unit_5_phase)
    );

    harq_type1_phases_unit unit_6 (
        .aclk(aclk),
        .clear(unit_6_clear),
        .set_period(unit_6_set_period),
        .new_period(unit_6_new_period),
        .start(unit_6_start),
        .shift(unit_6_shift),
        .gap_bit(unit_6_gap_bit),
        .add(unit_6_add),
        .finish(unit_6_finish),
        .moves(unit_6_moves),
        .phase(unit_6_phase)
    );

    harq_type1_phases_unit unit_7 (
        .aclk(aclk),
        .clear(unit_7_clear),
        .set_period(unit_7_set_period),
        .new_period(unit_7_new_period),
        .start(unit_7_start),
        .shift(unit_7_shift),
        .gap_bit(unit_7_gap_bit),
        .add(unit_7_add),
        .finish(unit_7_finish),
        .moves(unit_7_moves),
        .phase(unit_7_phase)
    );

    harq_type1_phases_unit unit_8 (
        .aclk(aclk),
        .clear(unit_8_clear),
        .set_period(unit_8_set_period),
        .new_period(unit_8_new_period),
        .start(unit_8_start),
        .shift(unit_8_shift),
        .gap_bit(unit_8_gap_bit),
        .add(unit_8_add),
        .finish(unit_8_finish),
        .moves(unit_8_moves),
        .phase(unit_8_phase)
    );

    harq_type1_phases_unit unit_9 (
        .aclk(aclk),
        .clear(unit_9_clear),
        .set_period(unit_9_set_period),
        .new_period(unit_9_new_period),
        .start(unit_9_start),
        .shift(unit_9_shift),
        .gap_bit(unit_9_gap_bit),
        .add(unit_9_add),
        .finish(unit_9_finish),
        .moves(unit_9_moves),
        .phase(unit_9_phase)
    );

    harq_type1_phases_unit unit_10 (
        .aclk(aclk),
        .clear(unit_10_clear),
        .set_period(unit_10_set_period),
        .new_period(unit_10_new_period),
        .start(unit_10_start),
        .shift(unit_10_shift),
        .gap_bit(unit_10_gap_bit),
        .add(unit_10_add),
        .finish(unit_10_finish),
        .moves(unit_10_moves),
        .phase(unit_10_phase)
    );

    harq_type1_phases_unit unit_11 (
        .aclk(aclk),
        .clear(unit_11_clear),
        .set_period(unit_11_set_period),
        .new_period(unit_11_new_period),
        .start(unit_11_start),
        .shift(unit_11_shift),
        .gap_bit(unit_11_gap_bit),
        .add(unit_11_add),
        .finish(unit_11_finish),
        .moves(unit_11_moves),
        .phase(unit_11_phase)
    );

    harq_type1_phases_unit unit_12 (
        .aclk(aclk),
        .clear(unit_12_clear),
        .set_period(unit_12_set_period),
        .new_period(unit_12_new_period),
        .start(unit_12_start),
        .shift(unit_12_shift),
        .gap_bit(unit_12_gap_bit),
        .add(unit_12_add),
        .finish(unit_12_finish),
        .moves(unit_12_moves),
        .phase(unit_12_phase)
    );

    harq_type1_phases_unit unit_13 (
        .aclk(aclk),
        .clear(unit_13_clear),
        .set_period(unit_13_set_period),
        .new_period(unit_13_new_period),
        .start(unit_13_start),
        .shift(unit_13_shift),
        .gap_bit(unit_13_gap_bit),
        .add(unit_13_add),
        .finish(unit_13_finish),
        .moves(unit_13_moves),
        .phase(unit_13_phase)
    );

    harq_type1_phases_unit unit_14 (
        .aclk(aclk),
        .clear(unit_14_clear),
        .set_period(unit_14_set_period),
        .new_period(unit_14_new_period),
        .start(unit_14_start),
        .shift(unit_14_shift),
        .gap_bit(unit_14_gap_bit),
        .add(unit_14_add),
        .finish(unit_14_finish),
        .moves(unit_14_moves),
        .phase(unit_14_phase)
    );

    harq_type1_phases_unit unit_15 (
        .aclk(aclk),
        .clear(unit_15_clear),
        .set_period(unit_15_set_period),
        .new_period(unit_15_new_period),
        .start(unit_15_start),
        .shift(unit_15_shift),
        .gap_bit(unit_15_gap_bit),
        .add(unit_15_add),
        .finish(unit_15_finish),
        .moves(unit_15_moves),
        .phase(unit_15_phase)
    );

    always @(*) begin
        state_next = state;
        moves_next = moves;
        as_period_word = load_word;
        busy = state != Advancing_Idle;
        case (state)
            Advancing_Idle:
                begin
                end
            Advancing_Divide:
                begin
                    if (bits_taken == 23) begin
                        state_next = Advancing_Remainder;
                    end
                end
            Advancing_Remainder:
                begin
                    state_next = Advancing_Add;
                end
            Advancing_Add:
                begin
                    state_next = Advancing_Reduce;
                end
            default:
                begin
                    // Advancing_Reduce
                    state_next = Advancing_Idle;
                end
        endcase
        if (start || look) begin
            state_next = Advancing_Divide;
            moves_next = start;
            gap_bits_next = gap;
            if (look) begin
                gap_bits_next = ahead;
            end
            bits_taken_next = 0;
        end
        else begin
            gap_bits_next = gap_bits << 1;
            bits_taken_next = bits_taken + 1;
        end
        chosen = 0;
        unit_0_clear = clear;
        unit_0_set_period = load_valid && (load_table == code) && (load_address[3:0] == 0);
        unit_0_new_period = as_period_fields_period;
        unit_0_start = start || look;
        unit_0_moves = moves;
        unit_0_shift = state == Advancing_Divide;
        unit_0_gap_bit = gap_bits[23];
        unit_0_add = state == Advancing_Add;
        unit_0_finish = state == Advancing_Reduce;
        if (of_cell == 0) begin
            chosen = chosen | unit_0_phase;
        end
        unit_1_clear = clear;
        unit_1_set_period = load_valid && (load_table == code) && (load_address[3:0] == 1);
        unit_1_new_period = as_period_fields_period;
        unit_1_start = start || look;
        unit_1_moves = moves;
        unit_1_shift = state == Advancing_Divide;
        unit_1_gap_bit = gap_bits[23];
        unit_1_add = state == Advancing_Add;
        unit_1_finish = state == Advancing_Reduce;
        if (of_cell == 1) begin
            chosen = chosen | unit_1_phase;
        end
        unit_2_clear = clear;
        unit_2_set_period = load_valid && (load_table == code) && (load_address[3:0] == 2);
        unit_2_new_period = as_period_fields_period;
        unit_2_start = start || look;
        unit_2_moves = moves;
        unit_2_shift = state == Advancing_Divide;
        unit_2_gap_bit = gap_bits[23];
        unit_2_add = state == Advancing_Add;
        unit_2_finish = state == Advancing_Reduce;
        if (of_cell == 2) begin
            chosen = chosen | unit_2_phase;
        end
        unit_3_clear = clear;
        unit_3_set_period = load_valid && (load_table == code) && (load_address[3:0] == 3);
        unit_3_new_period = as_period_fields_period;
        unit_3_start = start || look;
        unit_3_moves = moves;
        unit_3_shift = state == Advancing_Divide;
        unit_3_gap_bit = gap_bits[23];
        unit_3_add = state == Advancing_Add;
        unit_3_finish = state == Advancing_Reduce;
        if (of_cell == 3) begin
            chosen = chosen | unit_3_phase;
        end
        unit_4_clear = clear;
        unit_4_set_period = load_valid && (load_table == code) && (load_address[3:0] == 4);
        unit_4_new_period = as_period_fields_period;
        unit_4_start = start || look;
        unit_4_moves = moves;
        unit_4_shift = state == Advancing_Divide;
        unit_4_gap_bit = gap_bits[23];
        unit_4_add = state == Advancing_Add;
        unit_4_finish = state == Advancing_Reduce;
        if (of_cell == 4) begin
            chosen = chosen | unit_4_phase;
        end
        unit_5_clear = clear;
        unit_5_set_period = load_valid && (load_table == code) && (load_address[3:0] == 5);
        unit_5_new_period = as_period_fields_period;
        unit_5_start = start || look;
        unit_5_moves = moves;
        unit_5_shift = state == Advancing_Divide;
        unit_5_gap_bit = gap_bits[23];
        unit_5_add = state == Advancing_Add;
        unit_5_finish = state == Advancing_Reduce;
        if (of_cell == 5) begin
            chosen = chosen | unit_5_phase;
        end
        unit_6_clear = clear;
        unit_6_set_period = load_valid && (load_table == code) && (load_address[3:0] == 6);
        unit_6_new_period = as_period_fields_period;
        unit_6_start = start || look;
        unit_6_moves = moves;
        unit_6_shift = state == Advancing_Divide;
        unit_6_gap_bit = gap_bits[23];
        unit_6_add = state == Advancing_Add;
        unit_6_finish = state == Advancing_Reduce;
        if (of_cell == 6) begin
            chosen = chosen | unit_6_phase;
        end
        unit_7_clear = clear;
        unit_7_set_period = load_valid && (load_table == code) && (load_address[3:0] == 7);
        unit_7_new_period = as_period_fields_period;
        unit_7_start = start || look;
        unit_7_moves = moves;
        unit_7_shift = state == Advancing_Divide;
        unit_7_gap_bit = gap_bits[23];
        unit_7_add = state == Advancing_Add;
        unit_7_finish = state == Advancing_Reduce;
        if (of_cell == 7) begin
            chosen = chosen | unit_7_phase;
        end
        unit_8_clear = clear;
        unit_8_set_period = load_valid && (load_table == code) && (load_address[3:0] == 8);
        unit_8_new_period = as_period_fields_period;
        unit_8_start = start || look;
        unit_8_moves = moves;
        unit_8_shift = state == Advancing_Divide;
        unit_8_gap_bit = gap_bits[23];
        unit_8_add = state == Advancing_Add;
        unit_8_finish = state == Advancing_Reduce;
        if (of_cell == 8) begin
            chosen = chosen | unit_8_phase;
        end
        unit_9_clear = clear;
        unit_9_set_period = load_valid && (load_table == code) && (load_address[3:0] == 9);
        unit_9_new_period = as_period_fields_period;
        unit_9_start = start || look;
        unit_9_moves = moves;
        unit_9_shift = state == Advancing_Divide;
        unit_9_gap_bit = gap_bits[23];
        unit_9_add = state == Advancing_Add;
        unit_9_finish = state == Advancing_Reduce;
        if (of_cell == 9) begin
            chosen = chosen | unit_9_phase;
        end
        unit_10_clear = clear;
        unit_10_set_period = load_valid && (load_table == code) && (load_address[3:0] == 10);
        unit_10_new_period = as_period_fields_period;
        unit_10_start = start || look;
        unit_10_moves = moves;
        unit_10_shift = state == Advancing_Divide;
        unit_10_gap_bit = gap_bits[23];
        unit_10_add = state == Advancing_Add;
        unit_10_finish = state == Advancing_Reduce;
        if (of_cell == 10) begin
            chosen = chosen | unit_10_phase;
        end
        unit_11_clear = clear;
        unit_11_set_period = load_valid && (load_table == code) && (load_address[3:0] == 11);
        unit_11_new_period = as_period_fields_period;
        unit_11_start = start || look;
        unit_11_moves = moves;
        unit_11_shift = state == Advancing_Divide;
        unit_11_gap_bit = gap_bits[23];
        unit_11_add = state == Advancing_Add;
        unit_11_finish = state == Advancing_Reduce;
        if (of_cell == 11) begin
            chosen = chosen | unit_11_phase;
        end
        unit_12_clear = clear;
        unit_12_set_period = load_valid && (load_table == code) && (load_address[3:0] == 12);
        unit_12_new_period = as_period_fields_period;
        unit_12_start = start || look;
        unit_12_moves = moves;
        unit_12_shift = state == Advancing_Divide;
        unit_12_gap_bit = gap_bits[23];
        unit_12_add = state == Advancing_Add;
        unit_12_finish = state == Advancing_Reduce;
        if (of_cell == 12) begin
            chosen = chosen | unit_12_phase;
        end
        unit_13_clear = clear;
        unit_13_set_period = load_valid && (load_table == code) && (load_address[3:0] == 13);
        unit_13_new_period = as_period_fields_period;
        unit_13_start = start || look;
        unit_13_moves = moves;
        unit_13_shift = state == Advancing_Divide;
        unit_13_gap_bit = gap_bits[23];
        unit_13_add = state == Advancing_Add;
        unit_13_finish = state == Advancing_Reduce;
        if (of_cell == 13) begin
            chosen = chosen | unit_13_phase;
        end
        unit_14_clear = clear;
        unit_14_set_period = load_valid && (load_table == code) && (load_address[3:0] == 14);
        unit_14_new_period = as_period_fields_period;
        unit_14_start = start || look;
        unit_14_moves = moves;
        unit_14_shift = state == Advancing_Divide;
        unit_14_gap_bit = gap_bits[23];
        unit_14_add = state == Advancing_Add;
        unit_14_finish = state == Advancing_Reduce;
        if (of_cell == 14) begin
            chosen = chosen | unit_14_phase;
        end
        unit_15_clear = clear;
        unit_15_set_period = load_valid && (load_table == code) && (load_address[3:0] == 15);
        unit_15_new_period = as_period_fields_period;
        unit_15_start = start || look;
        unit_15_moves = moves;
        unit_15_shift = state == Advancing_Divide;
        unit_15_gap_bit = gap_bits[23];
        unit_15_add = state == Advancing_Add;
        unit_15_finish = state == Advancing_Reduce;
        if (of_cell == 15) begin
            chosen = chosen | unit_15_phase;
        end
        phase = chosen;
    end

    always @(posedge aclk) begin
        state <= state_next;
        moves <= moves_next;
        gap_bits <= gap_bits_next;
        bits_taken <= bits_taken_next;
        if (!aresetn) begin
            state <= Advancing_Idle;
        end
    end
endmodule

module harq_type1_finder_entry_table_unpack (
    input wire [31:0] word,
    output reg [7:0] fields_before_last,
    output reg [3:0] fields_start
);
    always @(*) begin
        fields_before_last = word[18:11];
        fields_start = word[22:19];
    end
endmodule

module harq_type1_finder_entry_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [11:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [11:0] read_data
);
    (* ram_style = "block" *) reg [11:0] words [0:8191];
    reg [11:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[12:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[12:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_type1_finder_entry_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [7:0] word_before_last,
    output reg [3:0] word_start
);
    localparam signed [31:0] code = 32'sd6;

    reg [31:0] unpack_word;
    wire [7:0] unpack_fields_before_last;
    wire [3:0] unpack_fields_start;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [7:0] ram_write_data_before_last;
    reg [3:0] ram_write_data_start;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [7:0] ram_read_data_before_last;
    wire [3:0] ram_read_data_start;

    harq_type1_finder_entry_table_unpack unpack (
        .word(unpack_word),
        .fields_before_last(unpack_fields_before_last),
        .fields_start(unpack_fields_start)
    );

    harq_type1_finder_entry_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_start, ram_write_data_before_last}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_start, ram_read_data_before_last})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_before_last = unpack_fields_before_last;
        ram_write_data_start = unpack_fields_start;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_before_last = ram_read_data_before_last;
        word_start = ram_read_data_start;
    end
endmodule

module harq_type1_finder_cell_table_unpack (
    input wire [31:0] word,
    output reg [16:0] fields_column,
    output reg [3:0] fields_width
);
    always @(*) begin
        fields_column = word[16:0];
        fields_width = word[31:28];
    end
endmodule

module harq_type1_finder_cell_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [20:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [20:0] read_data
);
    (* ram_style = "distributed" *) reg [20:0] words [0:15];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[3:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[3:0]];
        end
    end
endmodule

module harq_type1_finder_cell_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [16:0] word_column,
    output reg [3:0] word_width
);
    localparam signed [31:0] code = 32'sd9;

    reg [31:0] unpack_word;
    wire [16:0] unpack_fields_column;
    wire [3:0] unpack_fields_width;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [16:0] ram_write_data_column;
    reg [3:0] ram_write_data_width;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [16:0] ram_read_data_column;
    wire [3:0] ram_read_data_width;

    harq_type1_finder_cell_table_unpack unpack (
        .word(unpack_word),
        .fields_column(unpack_fields_column),
        .fields_width(unpack_fields_width)
    );

    harq_type1_finder_cell_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_width, ram_write_data_column}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_width, ram_read_data_column})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_column = unpack_fields_column;
        ram_write_data_width = unpack_fields_width;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_column = ram_read_data_column;
        word_width = ram_read_data_width;
    end
endmodule

module harq_type1_finder_distance_table_unpack (
    input wire [31:0] word,
    output reg [16:0] fields_column
);
    always @(*) begin
        fields_column = word[16:0];
    end
endmodule

module harq_type1_finder_distance_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [16:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [16:0] read_data
);
    (* ram_style = "block" *) reg [16:0] words [0:4095];
    reg [16:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[11:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[11:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_type1_finder_distance_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [16:0] word_column
);
    localparam signed [31:0] code = 32'sd10;

    reg [31:0] unpack_word;
    wire [16:0] unpack_fields_column;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [16:0] ram_write_data_column;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [16:0] ram_read_data_column;

    harq_type1_finder_distance_table_unpack unpack (
        .word(unpack_word),
        .fields_column(unpack_fields_column)
    );

    harq_type1_finder_distance_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data_column),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data_column)
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_column = unpack_fields_column;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_column = ram_read_data_column;
    end
endmodule

module harq_type1_finder_occasion_table_unpack (
    input wire [31:0] word,
    output reg [10:0] fields_before,
    output reg [13:0] fields_ends
);
    always @(*) begin
        fields_before = word[10:0];
        fields_ends = word[24:11];
    end
endmodule

module harq_type1_finder_occasion_table_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [24:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [24:0] read_data
);
    (* ram_style = "block" *) reg [24:0] words [0:24575];
    reg [24:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[14:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[14:0]];
            read_data <= latch;
        end
    end
endmodule

module harq_type1_finder_occasion_table (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [10:0] word_before,
    output reg [13:0] word_ends
);
    localparam signed [31:0] code = 32'sd11;

    reg [31:0] unpack_word;
    wire [10:0] unpack_fields_before;
    wire [13:0] unpack_fields_ends;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [10:0] ram_write_data_before;
    reg [13:0] ram_write_data_ends;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [10:0] ram_read_data_before;
    wire [13:0] ram_read_data_ends;

    harq_type1_finder_occasion_table_unpack unpack (
        .word(unpack_word),
        .fields_before(unpack_fields_before),
        .fields_ends(unpack_fields_ends)
    );

    harq_type1_finder_occasion_table_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_ends, ram_write_data_before}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_ends, ram_read_data_before})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_before = unpack_fields_before;
        ram_write_data_ends = unpack_fields_ends;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_before = ram_read_data_before;
        word_ends = ram_read_data_ends;
    end
endmodule

module harq_type1_finder_at_entry (
    input wire aclk,
    input wire d_count_all,
    input wire [3:0] d_cell,
    input wire [5:0] d_row,
    input wire [2:0] d_entry,
    input wire [6:0] d_k1,
    input wire [7:0] d_bits,
    output reg q_count_all,
    output reg [3:0] q_cell,
    output reg [5:0] q_row,
    output reg [2:0] q_entry,
    output reg [6:0] q_k1,
    output reg [7:0] q_bits
);
    reg stage_0_count_all, stage_0_count_all_next;
    reg [3:0] stage_0_cell, stage_0_cell_next;
    reg [5:0] stage_0_row, stage_0_row_next;
    reg [2:0] stage_0_entry, stage_0_entry_next;
    reg [6:0] stage_0_k1, stage_0_k1_next;
    reg [7:0] stage_0_bits, stage_0_bits_next;
    reg stage_1_count_all, stage_1_count_all_next;
    reg [3:0] stage_1_cell, stage_1_cell_next;
    reg [5:0] stage_1_row, stage_1_row_next;
    reg [2:0] stage_1_entry, stage_1_entry_next;
    reg [6:0] stage_1_k1, stage_1_k1_next;
    reg [7:0] stage_1_bits, stage_1_bits_next;

    always @(*) begin
        stage_0_count_all_next = d_count_all;
        stage_0_cell_next = d_cell;
        stage_0_row_next = d_row;
        stage_0_entry_next = d_entry;
        stage_0_k1_next = d_k1;
        stage_0_bits_next = d_bits;
        stage_1_count_all_next = stage_0_count_all;
        stage_1_cell_next = stage_0_cell;
        stage_1_row_next = stage_0_row;
        stage_1_entry_next = stage_0_entry;
        stage_1_k1_next = stage_0_k1;
        stage_1_bits_next = stage_0_bits;
        q_count_all = stage_1_count_all;
        q_cell = stage_1_cell;
        q_row = stage_1_row;
        q_entry = stage_1_entry;
        q_k1 = stage_1_k1;
        q_bits = stage_1_bits;
    end

    always @(posedge aclk) begin
        stage_0_count_all <= stage_0_count_all_next;
        stage_0_cell <= stage_0_cell_next;
        stage_0_row <= stage_0_row_next;
        stage_0_entry <= stage_0_entry_next;
        stage_0_k1 <= stage_0_k1_next;
        stage_0_bits <= stage_0_bits_next;
        stage_1_count_all <= stage_1_count_all_next;
        stage_1_cell <= stage_1_cell_next;
        stage_1_row <= stage_1_row_next;
        stage_1_entry <= stage_1_entry_next;
        stage_1_k1 <= stage_1_k1_next;
        stage_1_bits <= stage_1_bits_next;
    end
endmodule

module harq_type1_finder_at_column (
    input wire aclk,
    input wire d_query_count_all,
    input wire [3:0] d_query_cell,
    input wire [5:0] d_query_row,
    input wire [2:0] d_query_entry,
    input wire [6:0] d_query_k1,
    input wire [7:0] d_query_bits,
    input wire [3:0] d_start,
    input wire [16:0] d_serving_column,
    input wire [3:0] d_serving_width,
    output reg q_query_count_all,
    output reg [3:0] q_query_cell,
    output reg [5:0] q_query_row,
    output reg [2:0] q_query_entry,
    output reg [6:0] q_query_k1,
    output reg [7:0] q_query_bits,
    output reg [3:0] q_start,
    output reg [16:0] q_serving_column,
    output reg [3:0] q_serving_width
);
    reg stage_0_query_count_all, stage_0_query_count_all_next;
    reg [3:0] stage_0_query_cell, stage_0_query_cell_next;
    reg [5:0] stage_0_query_row, stage_0_query_row_next;
    reg [2:0] stage_0_query_entry, stage_0_query_entry_next;
    reg [6:0] stage_0_query_k1, stage_0_query_k1_next;
    reg [7:0] stage_0_query_bits, stage_0_query_bits_next;
    reg [3:0] stage_0_start, stage_0_start_next;
    reg [16:0] stage_0_serving_column, stage_0_serving_column_next;
    reg [3:0] stage_0_serving_width, stage_0_serving_width_next;
    reg stage_1_query_count_all, stage_1_query_count_all_next;
    reg [3:0] stage_1_query_cell, stage_1_query_cell_next;
    reg [5:0] stage_1_query_row, stage_1_query_row_next;
    reg [2:0] stage_1_query_entry, stage_1_query_entry_next;
    reg [6:0] stage_1_query_k1, stage_1_query_k1_next;
    reg [7:0] stage_1_query_bits, stage_1_query_bits_next;
    reg [3:0] stage_1_start, stage_1_start_next;
    reg [16:0] stage_1_serving_column, stage_1_serving_column_next;
    reg [3:0] stage_1_serving_width, stage_1_serving_width_next;

    always @(*) begin
        stage_0_query_count_all_next = d_query_count_all;
        stage_0_query_cell_next = d_query_cell;
        stage_0_query_row_next = d_query_row;
        stage_0_query_entry_next = d_query_entry;
        stage_0_query_k1_next = d_query_k1;
        stage_0_query_bits_next = d_query_bits;
        stage_0_start_next = d_start;
        stage_0_serving_column_next = d_serving_column;
        stage_0_serving_width_next = d_serving_width;
        stage_1_query_count_all_next = stage_0_query_count_all;
        stage_1_query_cell_next = stage_0_query_cell;
        stage_1_query_row_next = stage_0_query_row;
        stage_1_query_entry_next = stage_0_query_entry;
        stage_1_query_k1_next = stage_0_query_k1;
        stage_1_query_bits_next = stage_0_query_bits;
        stage_1_start_next = stage_0_start;
        stage_1_serving_column_next = stage_0_serving_column;
        stage_1_serving_width_next = stage_0_serving_width;
        q_query_count_all = stage_1_query_count_all;
        q_query_cell = stage_1_query_cell;
        q_query_row = stage_1_query_row;
        q_query_entry = stage_1_query_entry;
        q_query_k1 = stage_1_query_k1;
        q_query_bits = stage_1_query_bits;
        q_start = stage_1_start;
        q_serving_column = stage_1_serving_column;
        q_serving_width = stage_1_serving_width;
    end

    always @(posedge aclk) begin
        stage_0_query_count_all <= stage_0_query_count_all_next;
        stage_0_query_cell <= stage_0_query_cell_next;
        stage_0_query_row <= stage_0_query_row_next;
        stage_0_query_entry <= stage_0_query_entry_next;
        stage_0_query_k1 <= stage_0_query_k1_next;
        stage_0_query_bits <= stage_0_query_bits_next;
        stage_0_start <= stage_0_start_next;
        stage_0_serving_column <= stage_0_serving_column_next;
        stage_0_serving_width <= stage_0_serving_width_next;
        stage_1_query_count_all <= stage_1_query_count_all_next;
        stage_1_query_cell <= stage_1_query_cell_next;
        stage_1_query_row <= stage_1_query_row_next;
        stage_1_query_entry <= stage_1_query_entry_next;
        stage_1_query_k1 <= stage_1_query_k1_next;
        stage_1_query_bits <= stage_1_query_bits_next;
        stage_1_start <= stage_1_start_next;
        stage_1_serving_column <= stage_1_serving_column_next;
        stage_1_serving_width <= stage_1_serving_width_next;
    end
endmodule

module harq_type1_finder_at_occasions (
    input wire aclk,
    input wire d_query_count_all,
    input wire [3:0] d_query_cell,
    input wire [5:0] d_query_row,
    input wire [2:0] d_query_entry,
    input wire [6:0] d_query_k1,
    input wire [7:0] d_query_bits,
    input wire [3:0] d_start,
    input wire [16:0] d_serving_column,
    input wire [3:0] d_serving_width,
    output reg q_query_count_all,
    output reg [3:0] q_query_cell,
    output reg [5:0] q_query_row,
    output reg [2:0] q_query_entry,
    output reg [6:0] q_query_k1,
    output reg [7:0] q_query_bits,
    output reg [3:0] q_start,
    output reg [16:0] q_serving_column,
    output reg [3:0] q_serving_width
);
    reg stage_0_query_count_all, stage_0_query_count_all_next;
    reg [3:0] stage_0_query_cell, stage_0_query_cell_next;
    reg [5:0] stage_0_query_row, stage_0_query_row_next;
    reg [2:0] stage_0_query_entry, stage_0_query_entry_next;
    reg [6:0] stage_0_query_k1, stage_0_query_k1_next;
    reg [7:0] stage_0_query_bits, stage_0_query_bits_next;
    reg [3:0] stage_0_start, stage_0_start_next;
    reg [16:0] stage_0_serving_column, stage_0_serving_column_next;
    reg [3:0] stage_0_serving_width, stage_0_serving_width_next;
    reg stage_1_query_count_all, stage_1_query_count_all_next;
    reg [3:0] stage_1_query_cell, stage_1_query_cell_next;
    reg [5:0] stage_1_query_row, stage_1_query_row_next;
    reg [2:0] stage_1_query_entry, stage_1_query_entry_next;
    reg [6:0] stage_1_query_k1, stage_1_query_k1_next;
    reg [7:0] stage_1_query_bits, stage_1_query_bits_next;
    reg [3:0] stage_1_start, stage_1_start_next;
    reg [16:0] stage_1_serving_column, stage_1_serving_column_next;
    reg [3:0] stage_1_serving_width, stage_1_serving_width_next;
    reg stage_2_query_count_all, stage_2_query_count_all_next;
    reg [3:0] stage_2_query_cell, stage_2_query_cell_next;
    reg [5:0] stage_2_query_row, stage_2_query_row_next;
    reg [2:0] stage_2_query_entry, stage_2_query_entry_next;
    reg [6:0] stage_2_query_k1, stage_2_query_k1_next;
    reg [7:0] stage_2_query_bits, stage_2_query_bits_next;
    reg [3:0] stage_2_start, stage_2_start_next;
    reg [16:0] stage_2_serving_column, stage_2_serving_column_next;
    reg [3:0] stage_2_serving_width, stage_2_serving_width_next;

    always @(*) begin
        stage_0_query_count_all_next = d_query_count_all;
        stage_0_query_cell_next = d_query_cell;
        stage_0_query_row_next = d_query_row;
        stage_0_query_entry_next = d_query_entry;
        stage_0_query_k1_next = d_query_k1;
        stage_0_query_bits_next = d_query_bits;
        stage_0_start_next = d_start;
        stage_0_serving_column_next = d_serving_column;
        stage_0_serving_width_next = d_serving_width;
        stage_1_query_count_all_next = stage_0_query_count_all;
        stage_1_query_cell_next = stage_0_query_cell;
        stage_1_query_row_next = stage_0_query_row;
        stage_1_query_entry_next = stage_0_query_entry;
        stage_1_query_k1_next = stage_0_query_k1;
        stage_1_query_bits_next = stage_0_query_bits;
        stage_1_start_next = stage_0_start;
        stage_1_serving_column_next = stage_0_serving_column;
        stage_1_serving_width_next = stage_0_serving_width;
        stage_2_query_count_all_next = stage_1_query_count_all;
        stage_2_query_cell_next = stage_1_query_cell;
        stage_2_query_row_next = stage_1_query_row;
        stage_2_query_entry_next = stage_1_query_entry;
        stage_2_query_k1_next = stage_1_query_k1;
        stage_2_query_bits_next = stage_1_query_bits;
        stage_2_start_next = stage_1_start;
        stage_2_serving_column_next = stage_1_serving_column;
        stage_2_serving_width_next = stage_1_serving_width;
        q_query_count_all = stage_2_query_count_all;
        q_query_cell = stage_2_query_cell;
        q_query_row = stage_2_query_row;
        q_query_entry = stage_2_query_entry;
        q_query_k1 = stage_2_query_k1;
        q_query_bits = stage_2_query_bits;
        q_start = stage_2_start;
        q_serving_column = stage_2_serving_column;
        q_serving_width = stage_2_serving_width;
    end

    always @(posedge aclk) begin
        stage_0_query_count_all <= stage_0_query_count_all_next;
        stage_0_query_cell <= stage_0_query_cell_next;
        stage_0_query_row <= stage_0_query_row_next;
        stage_0_query_entry <= stage_0_query_entry_next;
        stage_0_query_k1 <= stage_0_query_k1_next;
        stage_0_query_bits <= stage_0_query_bits_next;
        stage_0_start <= stage_0_start_next;
        stage_0_serving_column <= stage_0_serving_column_next;
        stage_0_serving_width <= stage_0_serving_width_next;
        stage_1_query_count_all <= stage_1_query_count_all_next;
        stage_1_query_cell <= stage_1_query_cell_next;
        stage_1_query_row <= stage_1_query_row_next;
        stage_1_query_entry <= stage_1_query_entry_next;
        stage_1_query_k1 <= stage_1_query_k1_next;
        stage_1_query_bits <= stage_1_query_bits_next;
        stage_1_start <= stage_1_start_next;
        stage_1_serving_column <= stage_1_serving_column_next;
        stage_1_serving_width <= stage_1_serving_width_next;
        stage_2_query_count_all <= stage_2_query_count_all_next;
        stage_2_query_cell <= stage_2_query_cell_next;
        stage_2_query_row <= stage_2_query_row_next;
        stage_2_query_entry <= stage_2_query_entry_next;
        stage_2_query_k1 <= stage_2_query_k1_next;
        stage_2_query_bits <= stage_2_query_bits_next;
        stage_2_start <= stage_2_start_next;
        stage_2_serving_column <= stage_2_serving_column_next;
        stage_2_serving_width <= stage_2_serving_width_next;
    end
endmodule

module harq_type1_finder (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire query_count_all,
    input wire [3:0] query_cell,
    input wire [5:0] query_row,
    input wire [2:0] query_entry,
    input wire [6:0] query_k1,
    input wire [7:0] query_bits,
    output reg [3:0] phase_cell,
    input wire [10:0] phase,
    output reg found_query_count_all,
    output reg [3:0] found_query_cell,
    output reg [5:0] found_query_row,
    output reg [2:0] found_query_entry,
    output reg [6:0] found_query_k1,
    output reg [7:0] found_query_bits,
    output reg [11:0] found_index,
    output reg [3:0] found_width,
    output reg found_missing
);
    localparam [13:0] ones = 14'h3fff;

    reg measured_count_all, measured_count_all_next;
    reg [3:0] measured_cell, measured_cell_next;
    reg [5:0] measured_row, measured_row_next;
    reg [2:0] measured_entry, measured_entry_next;
    reg [6:0] measured_k1, measured_k1_next;
    reg [7:0] measured_bits, measured_bits_next;
    reg [3:0] start, start_next;
    reg [7:0] slots_before, slots_before_next;
    reg [16:0] column;
    reg [14:0] address, address_next;
    reg [13:0] from_start;
    reg masked_query_count_all, masked_query_count_all_next;
    reg [3:0] masked_query_cell, masked_query_cell_next;
    reg [5:0] masked_query_row, masked_query_row_next;
    reg [2:0] masked_query_entry, masked_query_entry_next;
    reg [6:0] masked_query_k1, masked_query_k1_next;
    reg [7:0] masked_query_bits, masked_query_bits_next;
    reg [11:0] masked_index, masked_index_next;
    reg [3:0] masked_width, masked_width_next;
    reg masked_missing, masked_missing_next;
    reg [13:0] earlier, earlier_next;
    reg counted_query_count_all, counted_query_count_all_next;
    reg [3:0] counted_query_cell, counted_query_cell_next;
    reg [5:0] counted_query_row, counted_query_row_next;
    reg [2:0] counted_query_entry, counted_query_entry_next;
    reg [6:0] counted_query_k1, counted_query_k1_next;
    reg [7:0] counted_query_bits, counted_query_bits_next;
    reg [11:0] counted_index, counted_index_next;
    reg [3:0] counted_width, counted_width_next;
    reg counted_missing, counted_missing_next;
    reg [3:0] ones_so_far;
    reg [3:0] earlier_count, earlier_count_next;
    reg result_query_count_all, result_query_count_all_next;
    reg [3:0] result_query_cell, result_query_cell_next;
    reg [5:0] result_query_row, result_query_row_next;
    reg [2:0] result_query_entry, result_query_entry_next;
    reg [6:0] result_query_k1, result_query_k1_next;
    reg [7:0] result_query_bits, result_query_bits_next;
    reg [11:0] result_index, result_index_next;
    reg [3:0] result_width, result_width_next;
    reg result_missing, result_missing_next;
    reg entry_table_load_valid;
    reg [3:0] entry_table_load_table;
    reg [16:0] entry_table_load_address;
    reg [31:0] entry_table_load_word;
    reg [16:0] entry_table_address;
    wire [7:0] entry_table_word_before_last;
    wire [3:0] entry_table_word_start;
    reg cell_table_load_valid;
    reg [3:0] cell_table_load_table;
    reg [16:0] cell_table_load_address;
    reg [31:0] cell_table_load_word;
    reg [16:0] cell_table_address;
    wire [16:0] cell_table_word_column;
    wire [3:0] cell_table_word_width;
    reg distance_table_load_valid;
    reg [3:0] distance_table_load_table;
    reg [16:0] distance_table_load_address;
    reg [31:0] distance_table_load_word;
    reg [16:0] distance_table_address;
    wire [16:0] distance_table_word_column;
    reg occasion_table_load_valid;
    reg [3:0] occasion_table_load_table;
    reg [16:0] occasion_table_load_address;
    reg [31:0] occasion_table_load_word;
    reg [16:0] occasion_table_address;
    wire [10:0] occasion_table_word_before;
    wire [13:0] occasion_table_word_ends;
    reg at_entry_d_count_all;
    reg [3:0] at_entry_d_cell;
    reg [5:0] at_entry_d_row;
    reg [2:0] at_entry_d_entry;
    reg [6:0] at_entry_d_k1;
    reg [7:0] at_entry_d_bits;
    wire at_entry_q_count_all;
    wire [3:0] at_entry_q_cell;
    wire [5:0] at_entry_q_row;
    wire [2:0] at_entry_q_entry;
    wire [6:0] at_entry_q_k1;
    wire [7:0] at_entry_q_bits;
    reg at_column_d_query_count_all;
    reg [3:0] at_column_d_query_cell;
    reg [5:0] at_column_d_query_row;
    reg [2:0] at_column_d_query_entry;
    reg [6:0] at_column_d_query_k1;
    reg [7:0] at_column_d_query_bits;
    reg [3:0] at_column_d_start;
    reg [16:0] at_column_d_serving_column;
    reg [3:0] at_column_d_serving_width;
    wire at_column_q_query_count_all;
    wire [3:0] at_column_q_query_cell;
    wire [5:0] at_column_q_query_row;
    wire [2:0] at_column_q_query_entry;
    wire [6:0] at_column_q_query_k1;
    wire [7:0] at_column_q_query_bits;
    wire [3:0] at_column_q_start;
    wire [16:0] at_column_q_serving_column;
    wire [3:0] at_column_q_serving_width;
    reg at_occasions_d_query_count_all;
    reg [3:0] at_occasions_d_query_cell;
    reg [5:0] at_occasions_d_query_row;
    reg [2:0] at_occasions_d_query_entry;
    reg [6:0] at_occasions_d_query_k1;
    reg [7:0] at_occasions_d_query_bits;
    reg [3:0] at_occasions_d_start;
    reg [16:0] at_occasions_d_serving_column;
    reg [3:0] at_occasions_d_serving_width;
    wire at_occasions_q_query_count_all;
    wire [3:0] at_occasions_q_query_cell;
    wire [5:0] at_occasions_q_query_row;
    wire [2:0] at_occasions_q_query_entry;
    wire [6:0] at_occasions_q_query_k1;
    wire [7:0] at_occasions_q_query_bits;
    wire [3:0] at_occasions_q_start;
    wire [16:0] at_occasions_q_serving_column;
    wire [3:0] at_occasions_q_serving_width;

    harq_type1_finder_entry_table entry_table (
        .aclk(aclk),
        .load_valid(entry_table_load_valid),
        .load_table(entry_table_load_table),
        .load_address(entry_table_load_address),
        .load_word(entry_table_load_word),
        .address(entry_table_address),
        .word_before_last(entry_table_word_before_last),
        .word_start(entry_table_word_start)
    );

    harq_type1_finder_cell_table cell_table (
        .aclk(aclk),
        .load_valid(cell_table_load_valid),
        .load_table(cell_table_load_table),
        .load_address(cell_table_load_address),
        .load_word(cell_table_load_word),
        .address(cell_table_address),
        .word_column(cell_table_word_column),
        .word_width(cell_table_word_width)
    );

    harq_type1_finder_distance_table distance_table (
        .aclk(aclk),
        .load_valid(distance_table_load_valid),
        .load_table(distance_table_load_table),
        .load_address(distance_table_load_address),
        .load_word(distance_table_load_word),
        .address(distance_table_address),
        .word_column(distance_table_word_column)
    );

    harq_type1_finder_occasion_table occasion_table (
        .aclk(aclk),
        .load_valid(occasion_table_load_valid),
        .load_table(occasion_table_load_table),
        .load_address(occasion_table_load_address),
        .load_word(occasion_table_load_word),
        .address(occasion_table_address),
        .word_before(occasion_table_word_before),
        .word_ends(occasion_table_word_ends)
    );

    harq_type1_finder_at_entry at_entry (
        .aclk(aclk),
        .d_count_all(at_entry_d_count_all),
        .d_cell(at_entry_d_cell),
        .d_row(at_entry_d_row),
        .d_entry(at_entry_d_entry),
        .d_k1(at_entry_d_k1),
        .d_bits(at_entry_d_bits),
        .q_count_all(at_entry_q_count_all),
        .q_cell(at_entry_q_cell),
        .q_row(at_entry_q_row),
        .q_entry(at_entry_q_entry),
        .q_k1(at_entry_q_k1),
        .q_bits(at_entry_q_bits)
    );

    harq_type1_finder_at_column at_column (
        .aclk(aclk),
        .d_query_count_all(at_column_d_query_count_all),
        .d_query_cell(at_column_d_query_cell),
        .d_query_row(at_column_d_query_row),
        .d_query_entry(at_column_d_query_entry),
        .d_query_k1(at_column_d_query_k1),
        .d_query_bits(at_column_d_query_bits),
        .d_start(at_column_d_start),
        .d_serving_column(at_column_d_serving_column),
        .d_serving_width(at_column_d_serving_width),
        .q_query_count_all(at_column_q_query_count_all),
        .q_query_cell(at_column_q_query_cell),
        .q_query_row(at_column_q_query_row),
        .q_query_entry(at_column_q_query_entry),
        .q_query_k1(at_column_q_query_k1),
        .q_query_bits(at_column_q_query_bits),
        .q_start(at_column_q_start),
        .q_serving_column(at_column_q_serving_column),
        .q_serving_width(at_column_q_serving_width)
    );

    harq_type1_finder_at_occasions at_occasions (
        .aclk(aclk),
        .d_query_count_all(at_occasions_d_query_count_all),
        .d_query_cell(at_occasions_d_query_cell),
        .d_query_row(at_occasions_d_query_row),
        .d_query_entry(at_occasions_d_query_entry),
        .d_query_k1(at_occasions_d_query_k1),
        .d_query_bits(at_occasions_d_query_bits),
        .d_start(at_occasions_d_start),
        .d_serving_column(at_occasions_d_serving_column),
        .d_serving_width(at_occasions_d_serving_width),
        .q_query_count_all(at_occasions_q_query_count_all),
        .q_query_cell(at_occasions_q_query_cell),
        .q_query_row(at_occasions_q_query_row),
        .q_query_entry(at_occasions_q_query_entry),
        .q_query_k1(at_occasions_q_query_k1),
        .q_query_bits(at_occasions_q_query_bits),
        .q_start(at_occasions_q_start),
        .q_serving_column(at_occasions_q_serving_column),
        .q_serving_width(at_occasions_q_serving_width)
    );

    always @(*) begin
        entry_table_load_valid = load_valid;
        entry_table_load_table = load_table;
        entry_table_load_address = load_address;
        entry_table_load_word = load_word;
        cell_table_load_valid = load_valid;
        cell_table_load_table = load_table;
        cell_table_load_address = load_address;
        cell_table_load_word = load_word;
        distance_table_load_valid = load_valid;
        distance_table_load_table = load_table;
        distance_table_load_address = load_address;
        distance_table_load_word = load_word;
        occasion_table_load_valid = load_valid;
        occasion_table_load_table = load_table;
        occasion_table_load_address = load_address;
        occasion_table_load_word = load_word;
        // Clocks 1 to 3: how many slots before the report the entry lies
        entry_table_address = (query_cell << 9) | (query_row << 3) | query_entry;
        at_entry_d_count_all = query_count_all;
        at_entry_d_cell = query_cell;
        at_entry_d_row = query_row;
        at_entry_d_entry = query_entry;
        at_entry_d_k1 = query_k1;
        at_entry_d_bits = query_bits;
        cell_table_address = at_entry_q_cell;
        measured_count_all_next = at_entry_q_count_all;
        measured_cell_next = at_entry_q_cell;
        measured_row_next = at_entry_q_row;
        measured_entry_next = at_entry_q_entry;
        measured_k1_next = at_entry_q_k1;
        measured_bits_next = at_entry_q_bits;
        start_next = entry_table_word_start;
        slots_before_next = at_entry_q_k1 + entry_table_word_before_last;
        // Clocks 4 to 8: the occasions of that slot, at the report's place in the TDD period
        distance_table_address = (measured_cell << 8) | slots_before;
        at_column_d_query_count_all = measured_count_all;
        at_column_d_query_cell = measured_cell;
        at_column_d_query_row = measured_row;
        at_column_d_query_entry = measured_entry;
        at_column_d_query_k1 = measured_k1;
        at_column_d_query_bits = measured_bits;
        at_column_d_start = start;
        at_column_d_serving_column = cell_table_word_column;
        at_column_d_serving_width = cell_table_word_width;
        phase_cell = at_column_q_query_cell;
        if (at_column_q_query_count_all) begin
            column = at_column_q_serving_column;
        end
        else begin
            column = distance_table_word_column;
        end
        address_next = column + phase;
        occasion_table_address = address;
        at_occasions_d_query_count_all = at_column_q_query_count_all;
        at_occasions_d_query_cell = at_column_q_query_cell;
        at_occasions_d_query_row = at_column_q_query_row;
        at_occasions_d_query_entry = at_column_q_query_entry;
        at_occasions_d_query_k1 = at_column_q_query_k1;
        at_occasions_d_query_bits = at_column_q_query_bits;
        at_occasions_d_start = at_column_q_start;
        at_occasions_d_serving_column = at_column_q_serving_column;
        at_occasions_d_serving_width = at_column_q_serving_width;
        // Clocks 9 to 11: the first of them that does not end before the PDSCH starts
        from_start = ones << at_occasions_q_start;
        masked_query_count_all_next = at_occasions_q_query_count_all;
        masked_query_cell_next = at_occasions_q_query_cell;
        masked_query_row_next = at_occasions_q_query_row;
        masked_query_entry_next = at_occasions_q_query_entry;
        masked_query_k1_next = at_occasions_q_query_k1;
        masked_query_bits_next = at_occasions_q_query_bits;
        masked_width_next = at_occasions_q_serving_width;
        masked_index_next = occasion_table_word_before;
        if (at_occasions_q_query_count_all) begin
            masked_missing_next = 1'b0;
            earlier_next = 0;
        end
        else begin
            masked_missing_next = (occasion_table_word_ends & from_start) == 0;
            earlier_next = occasion_table_word_ends & $unsigned(~from_start);
        end
        counted_query_count_all_next = masked_query_count_all;
        counted_query_cell_next = masked_query_cell;
        counted_query_row_next = masked_query_row;
        counted_query_entry_next = masked_query_entry;
        counted_query_k1_next = masked_query_k1;
        counted_query_bits_next = masked_query_bits;
        counted_index_next = masked_index;
        counted_width_next = masked_width;
        counted_missing_next = masked_missing;
        ones_so_far = 0;
        ones_so_far = ones_so_far + earlier[0];
        ones_so_far = ones_so_far + earlier[1];
        ones_so_far = ones_so_far + earlier[2];
        ones_so_far = ones_so_far + earlier[3];
        ones_so_far = ones_so_far + earlier[4];
        ones_so_far = ones_so_far + earlier[5];
        ones_so_far = ones_so_far + earlier[6];
        ones_so_far = ones_so_far + earlier[7];
        ones_so_far = ones_so_far + earlier[8];
        ones_so_far = ones_so_far + earlier[9];
        ones_so_far = ones_so_far + earlier[10];
        ones_so_far = ones_so_far + earlier[11];
        ones_so_far = ones_so_far + earlier[12];
        ones_so_far = ones_so_far + earlier[13];
        earlier_count_next = ones_so_far;
        result_query_count_all_next = counted_query_count_all;
        result_query_cell_next = counted_query_cell;
        result_query_row_next = counted_query_row;
        result_query_entry_next = counted_query_entry;
        result_query_k1_next = counted_query_k1;
        result_query_bits_next = counted_query_bits;
        result_index_next = counted_index;
        result_width_next = counted_width;
        result_missing_next = counted_missing;
        result_index_next = counted_index + earlier_count;
        found_query_count_all = result_query_count_all;
        found_query_cell = result_query_cell;
        found_query_row = result_query_row;
        found_query_entry = result_query_entry;
        found_query_k1 = result_query_k1;
        found_query_bits = result_query_bits;
        found_index = result_index;
        found_width = result_width;
        found_missing = result_missing;
    end

    wire unused_fields = &{1'b0,
        at_occasions_q_serving_column};

    always @(posedge aclk) begin
        measured_count_all <= measured_count_all_next;
        measured_cell <= measured_cell_next;
        measured_row <= measured_row_next;
        measured_entry <= measured_entry_next;
        measured_k1 <= measured_k1_next;
        measured_bits <= measured_bits_next;
        start <= start_next;
        slots_before <= slots_before_next;
        address <= address_next;
        masked_query_count_all <= masked_query_count_all_next;
        masked_query_cell <= masked_query_cell_next;
        masked_query_row <= masked_query_row_next;
        masked_query_entry <= masked_query_entry_next;
        masked_query_k1 <= masked_query_k1_next;
        masked_query_bits <= masked_query_bits_next;
        masked_index <= masked_index_next;
        masked_width <= masked_width_next;
        masked_missing <= masked_missing_next;
        earlier <= earlier_next;
        counted_query_count_all <= counted_query_count_all_next;
        counted_query_cell <= counted_query_cell_next;
        counted_query_row <= counted_query_row_next;
        counted_query_entry <= counted_query_entry_next;
        counted_query_k1 <= counted_query_k1_next;
        counted_query_bits <= counted_query_bits_next;
        counted_index <= counted_index_next;
        counted_width <= counted_width_next;
        counted_missing <= counted_missing_next;
        earlier_count <= earlier_count_next;
        result_query_count_all <= result_query_count_all_next;
        result_query_cell <= result_query_cell_next;
        result_query_row <= result_query_row_next;
        result_query_entry <= result_query_entry_next;
        result_query_k1 <= result_query_k1_next;
        result_query_bits <= result_query_bits_next;
        result_index <= result_index_next;
        result_width <= result_width_next;
        result_missing <= result_missing_next;
    end
endmodule

module harq_type1 (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [3:0] settings_last_cell,
    input wire settings_type1,
    input wire settings_enhanced,
    input wire settings_bundle_pucch,
    input wire settings_bundle_pusch,
    input wire settings_other_group_fields,
    input wire settings_ul_dai_per_group,
    input wire [4:0] settings_dai_mask,
    input wire settings_pri_match,
    input wire settings_interleave,
    input wire plan_full,
    input wire plan_short,
    input wire plan_plain,
    input wire plan_grouped,
    input wire plan_type3,
    input wire [2:0] plan_type3_index,
    input wire plan_spatial,
    input wire plan_ranked,
    input wire plan_may_shrink,
    input wire [1:0] plan_included,
    input wire [1:0] plan_checked,
    input wire [1:0] plan_nfi,
    input wire start_survey,
    input wire start_select,
    input wire start_rank,
    input wire start_size,
    input wire start_place,
    input wire start_send,
    input wire [23:0] gap,
    input wire [7:0] ahead,
    input wire abort,
    input wire in_valid,
    output reg in_ready,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    input wire [7:0] in_acks_first_tb,
    input wire [7:0] in_acks_second_tb,
    input wire [3:0] in_acks_received_bits,
    output reg piece_valid,
    output reg piece_append,
    output reg [3:0] piece_section,
    output reg [12:0] piece_index,
    output reg [4:0] piece_width,
    output reg [15:0] piece_bits,
    output reg missing,
    output reg busy
);
    reg sizing, sizing_next;
    reg [3:0] size_cell, size_cell_next;
    reg [7:0] record_remaining, record_remaining_next;
    reg record_waiting, record_waiting_next;
    reg record_past, record_past_next;
    reg record_due, record_due_next;
    reg record_reached, record_reached_next;
    reg record_carried, record_carried_next;
    reg record_ends_occasion, record_ends_occasion_next;
    reg [1:0] record_lends, record_lends_next;
    reg [2:0] record_pri, record_pri_next;
    reg [10:0] record_tag, record_tag_next;
    reg record_one_shot, record_one_shot_next;
    reg [2:0] record_index, record_index_next;
    reg record_sps, record_sps_next;
    reg record_fallback, record_fallback_next;
    reg record_counted, record_counted_next;
    reg record_lone, record_lone_next;
    reg [3:0] record_cell, record_cell_next;
    reg [5:0] record_row, record_row_next;
    reg [6:0] record_k1, record_k1_next;
    reg [4:0] record_counter_dai, record_counter_dai_next;
    reg [4:0] record_total_dai, record_total_dai_next;
    reg [3:0] record_positions, record_positions_next;
    reg record_second, record_second_next;
    reg [11:0] record_back, record_back_next;
    reg record_group, record_group_next;
    reg record_both_groups, record_both_groups_next;
    reg [1:0] record_other_total_dai, record_other_total_dai_next;
    reg [1:0] record_gives, record_gives_next;
    reg [1:0] record_nfi, record_nfi_next;
    reg [1:0] record_in_group, record_in_group_next;
    reg record_stale, record_stale_next;
    reg [11:0] record_ticket, record_ticket_next;
    reg [7:0] record_received, record_received_next;
    reg [23:0] record_bundle_of, record_bundle_of_next;
    reg [7:0] record_filled, record_filled_next;
    reg [3:0] record_stride, record_stride_next;
    reg record_two_tbs, record_two_tbs_next;
    reg record_per_cbg, record_per_cbg_next;
    reg [31:0] record_owned, record_owned_next;
    reg [7:0] acks_first_tb, acks_first_tb_next;
    reg [7:0] acks_second_tb, acks_second_tb_next;
    reg [3:0] acks_received_bits, acks_received_bits_next;
    reg [7:0] left, left_next;
    reg [7:0] rest;
    reg [2:0] entry;
    reg first_ack;
    reg second_ack;
    reg query_count_all, query_count_all_next;
    reg [3:0] query_cell, query_cell_next;
    reg [5:0] query_row, query_row_next;
    reg [2:0] query_entry, query_entry_next;
    reg [6:0] query_k1, query_k1_next;
    reg [7:0] query_bits, query_bits_next;
    reg [12:0] valid, valid_next;
    reg shrunk, shrunk_next;
    reg shrinks;
    reg sent_append, sent_append_next;
    reg [3:0] sent_section, sent_section_next;
    reg [12:0] sent_index, sent_index_next;
    reg [4:0] sent_width, sent_width_next;
    reg [15:0] sent_bits, sent_bits_next;
    reg any_missing, any_missing_next;
    reg phases_clear;
    reg phases_load_valid;
    reg [3:0] phases_load_table;
    reg [16:0] phases_load_address;
    reg [31:0] phases_load_word;
    reg phases_start;
    reg [23:0] phases_gap;
    reg phases_look;
    reg [7:0] phases_ahead;
    reg [3:0] phases_of_cell;
    wire [10:0] phases_phase;
    wire phases_busy;
    reg finder_load_valid;
    reg [3:0] finder_load_table;
    reg [16:0] finder_load_address;
    reg [31:0] finder_load_word;
    reg finder_query_count_all;
    reg [3:0] finder_query_cell;
    reg [5:0] finder_query_row;
    reg [2:0] finder_query_entry;
    reg [6:0] finder_query_k1;
    reg [7:0] finder_query_bits;
    wire [3:0] finder_phase_cell;
    reg [10:0] finder_phase;
    wire finder_found_query_count_all;
    wire [3:0] finder_found_query_cell;
    wire [5:0] finder_found_query_row;
    wire [2:0] finder_found_query_entry;
    wire [6:0] finder_found_query_k1;
    wire [7:0] finder_found_query_bits;
    wire [11:0] finder_found_index;
    wire [3:0] finder_found_width;
    wire finder_found_missing;

    harq_type1_phases phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(phases_clear),
        .load_valid(phases_load_valid),
        .load_table(phases_load_table),
        .load_address(phases_load_address),
        .load_word(phases_load_word),
        .start(phases_start),
        .gap(phases_gap),
        .look(phases_look),
        .ahead(phases_ahead),
        .of_cell(phases_of_cell),
        .phase(phases_phase),
        .busy(phases_busy)
    );

    harq_type1_finder finder (
        .aclk(aclk),
        .load_valid(finder_load_valid),
        .load_table(finder_load_table),
        .load_address(finder_load_address),
        .load_word(finder_load_word),
        .query_count_all(finder_query_count_all),
        .query_cell(finder_query_cell),
        .query_row(finder_query_row),
        .query_entry(finder_query_entry),
        .query_k1(finder_query_k1),
        .query_bits(finder_query_bits),
        .phase_cell(finder_phase_cell),
        .phase(finder_phase),
        .found_query_count_all(finder_found_query_count_all),
        .found_query_cell(finder_found_query_cell),
        .found_query_row(finder_found_query_row),
        .found_query_entry(finder_found_query_entry),
        .found_query_k1(finder_found_query_k1),
        .found_query_bits(finder_found_query_bits),
        .found_index(finder_found_index),
        .found_width(finder_found_width),
        .found_missing(finder_found_missing)
    );

    always @(*) begin
        sizing_next = sizing;
        size_cell_next = size_cell;
        record_remaining_next = record_remaining;
        record_waiting_next = record_waiting;
        record_past_next = record_past;
        record_due_next = record_due;
        record_reached_next = record_reached;
        record_carried_next = record_carried;
        record_ends_occasion_next = record_ends_occasion;
        record_lends_next = record_lends;
        record_pri_next = record_pri;
        record_tag_next = record_tag;
        record_one_shot_next = record_one_shot;
        record_index_next = record_index;
        record_sps_next = record_sps;
        record_fallback_next = record_fallback;
        record_counted_next = record_counted;
        record_lone_next = record_lone;
        record_cell_next = record_cell;
        record_row_next = record_row;
        record_k1_next = record_k1;
        record_counter_dai_next = record_counter_dai;
        record_total_dai_next = record_total_dai;
        record_positions_next = record_positions;
        record_second_next = record_second;
        record_back_next = record_back;
        record_group_next = record_group;
        record_both_groups_next = record_both_groups;
        record_other_total_dai_next = record_other_total_dai;
        record_gives_next = record_gives;
        record_nfi_next = record_nfi;
        record_in_group_next = record_in_group;
        record_stale_next = record_stale;
        record_ticket_next = record_ticket;
        record_received_next = record_received;
        record_bundle_of_next = record_bundle_of;
        record_filled_next = record_filled;
        record_stride_next = record_stride;
        record_two_tbs_next = record_two_tbs;
        record_per_cbg_next = record_per_cbg;
        record_owned_next = record_owned;
        acks_first_tb_next = acks_first_tb;
        acks_second_tb_next = acks_second_tb;
        acks_received_bits_next = acks_received_bits;
        shrunk_next = shrunk;
        any_missing_next = any_missing;
        phases_clear = clear;
        phases_load_valid = load_valid;
        phases_load_table = load_table;
        phases_load_address = load_address;
        phases_load_word = load_word;
        phases_start = start_survey && settings_type1;
        phases_gap = gap;
        phases_look = start_select && settings_type1 && |ahead;
        phases_ahead = ahead;
        phases_of_cell = finder_phase_cell;
        finder_load_valid = load_valid;
        finder_load_table = load_table;
        finder_load_address = load_address;
        finder_load_word = load_word;
        finder_phase = phases_phase;
        finder_query_count_all = query_count_all;
        finder_query_cell = query_cell;
        finder_query_row = query_row;
        finder_query_entry = query_entry;
        finder_query_k1 = query_k1;
        finder_query_bits = query_bits;
        busy = phases_busy || sizing || |left || |valid;
        if (start_size) begin
            sizing_next = plan_full;
            size_cell_next = 0;
        end
        else if (sizing) begin
            sizing_next = size_cell != settings_last_cell;
            size_cell_next = size_cell + 1;
        end
        entry = 0;
        if (left[1]) begin
            entry = 1;
        end
        if (left[2]) begin
            entry = 2;
        end
        if (left[3]) begin
            entry = 3;
        end
        if (left[4]) begin
            entry = 4;
        end
        if (left[5]) begin
            entry = 5;
        end
        if (left[6]) begin
            entry = 6;
        end
        if (left[7]) begin
            entry = 7;
        end
        rest = (left & ~(1 << (entry)) | ((1'b0) << (entry)));
        in_ready = rest == 0;
        if (in_ready) begin
            record_remaining_next = in_record_remaining;
            record_waiting_next = in_record_waiting;
            record_past_next = in_record_past;
            record_due_next = in_record_due;
            record_reached_next = in_record_reached;
            record_carried_next = in_record_carried;
            record_ends_occasion_next = in_record_ends_occasion;
            record_lends_next = in_record_lends;
            record_pri_next = in_record_pri;
            record_tag_next = in_record_tag;
            record_one_shot_next = in_record_one_shot;
            record_index_next = in_record_index;
            record_sps_next = in_record_sps;
            record_fallback_next = in_record_fallback;
            record_counted_next = in_record_counted;
            record_lone_next = in_record_lone;
            record_cell_next = in_record_cell;
            record_row_next = in_record_row;
            record_k1_next = in_record_k1;
            record_counter_dai_next = in_record_counter_dai;
            record_total_dai_next = in_record_total_dai;
            record_positions_next = in_record_positions;
            record_second_next = in_record_second;
            record_back_next = in_record_back;
            record_group_next = in_record_group;
            record_both_groups_next = in_record_both_groups;
            record_other_total_dai_next = in_record_other_total_dai;
            record_gives_next = in_record_gives;
            record_nfi_next = in_record_nfi;
            record_in_group_next = in_record_in_group;
            record_stale_next = in_record_stale;
            record_ticket_next = in_record_ticket;
            record_received_next = in_record_received;
            record_bundle_of_next = in_record_bundle_of;
            record_filled_next = in_record_filled;
            record_stride_next = in_record_stride;
            record_two_tbs_next = in_record_two_tbs;
            record_per_cbg_next = in_record_per_cbg;
            record_owned_next = in_record_owned;
            acks_first_tb_next = in_acks_first_tb;
            acks_second_tb_next = in_acks_second_tb;
            acks_received_bits_next = in_acks_received_bits;
        end
        if (~in_ready) begin
            left_next = rest;
        end
        else if (in_valid && in_record_carried && plan_full && ~abort) begin
            left_next = in_record_filled;
        end
        else begin
            left_next = 0;
        end
        valid_next = (valid << 1) | (sizing || |left);
        query_count_all_next = sizing;
        if (sizing) begin
            query_cell_next = size_cell;
        end
        else begin
            query_cell_next = record_cell;
        end
        query_row_next = record_row;
        query_entry_next = entry;
        query_k1_next = record_k1;
        first_ack = acks_first_tb[entry];
        second_ack = acks_second_tb[entry];
        if (sizing) begin
            query_bits_next = 0;
        end
        else if (record_per_cbg) begin
            query_bits_next = (acks_second_tb << record_stride) | acks_first_tb;
        end
        else if (plan_spatial && record_two_tbs) begin
            query_bits_next = first_ack & second_ack;
        end
        else begin
            query_bits_next = (second_ack << 1) | first_ack;
        end
        if (finder_found_query_count_all) begin
            shrinks = plan_may_shrink && (finder_found_index == 1);
        end
        else begin
            shrinks = shrunk;
        end
        if (start_survey) begin
            any_missing_next = 1'b0;
        end
        else if (valid[11]) begin
            shrunk_next = shrinks;
            any_missing_next = any_missing || finder_found_missing;
        end
        sent_append_next = finder_found_query_count_all;
        sent_section_next = finder_found_query_cell;
        sent_index_next = finder_found_index;
        if (shrinks || plan_spatial) begin
            sent_width_next = 1;
            sent_bits_next = finder_found_query_bits[0];
        end
        else begin
            sent_width_next = finder_found_width;
            sent_bits_next = finder_found_query_bits;
        end
        piece_valid = valid[12];
        piece_append = sent_append;
        piece_section = sent_section;
        piece_index = sent_index;
        piece_width = sent_width;
        piece_bits = sent_bits;
        missing = any_missing;
    end

    wire unused_fields = &{1'b0,
        settings_enhanced, settings_bundle_pucch, settings_bundle_pusch, settings_other_group_fields,
        settings_ul_dai_per_group, settings_dai_mask, settings_pri_match, settings_interleave,
        plan_short, plan_plain, plan_grouped, plan_type3,
        plan_type3_index, plan_ranked, plan_included, plan_checked,
        plan_nfi, start_rank, start_place, start_send,
        finder_found_query_row, finder_found_query_entry, finder_found_query_k1};

    always @(posedge aclk) begin
        sizing <= sizing_next;
        size_cell <= size_cell_next;
        record_remaining <= record_remaining_next;
        record_waiting <= record_waiting_next;
        record_past <= record_past_next;
        record_due <= record_due_next;
        record_reached <= record_reached_next;
        record_carried <= record_carried_next;
        record_ends_occasion <= record_ends_occasion_next;
        record_lends <= record_lends_next;
        record_pri <= record_pri_next;
        record_tag <= record_tag_next;
        record_one_shot <= record_one_shot_next;
        record_index <= record_index_next;
        record_sps <= record_sps_next;
        record_fallback <= record_fallback_next;
        record_counted <= record_counted_next;
        record_lone <= record_lone_next;
        record_cell <= record_cell_next;
        record_row <= record_row_next;
        record_k1 <= record_k1_next;
        record_counter_dai <= record_counter_dai_next;
        record_total_dai <= record_total_dai_next;
        record_positions <= record_positions_next;
        record_second <= record_second_next;
        record_back <= record_back_next;
        record_group <= record_group_next;
        record_both_groups <= record_both_groups_next;
        record_other_total_dai <= record_other_total_dai_next;
        record_gives <= record_gives_next;
        record_nfi <= record_nfi_next;
        record_in_group <= record_in_group_next;
        record_stale <= record_stale_next;
        record_ticket <= record_ticket_next;
        record_received <= record_received_next;
        record_bundle_of <= record_bundle_of_next;
        record_filled <= record_filled_next;
        record_stride <= record_stride_next;
        record_two_tbs <= record_two_tbs_next;
        record_per_cbg <= record_per_cbg_next;
        record_owned <= record_owned_next;
        acks_first_tb <= acks_first_tb_next;
        acks_second_tb <= acks_second_tb_next;
        acks_received_bits <= acks_received_bits_next;
        left <= left_next;
        query_count_all <= query_count_all_next;
        query_cell <= query_cell_next;
        query_row <= query_row_next;
        query_entry <= query_entry_next;
        query_k1 <= query_k1_next;
        query_bits <= query_bits_next;
        valid <= valid_next;
        shrunk <= shrunk_next;
        sent_append <= sent_append_next;
        sent_section <= sent_section_next;
        sent_index <= sent_index_next;
        sent_width <= sent_width_next;
        sent_bits <= sent_bits_next;
        any_missing <= any_missing_next;
        if (!aresetn) begin
            sizing <= 1'h0;
            left <= 8'h0;
            valid <= 13'h0;
        end
    end
endmodule

module harq_type2_widths_unpack (
    input wire [31:0] word,
    output reg [4:0] fields_first,
    output reg [4:0] fields_first_bundled,
    output reg [4:0] fields_second,
    output reg [4:0] fields_second_bundled
);
    always @(*) begin
        fields_first = word[4:0];
        fields_first_bundled = word[9:5];
        fields_second = word[14:10];
        fields_second_bundled = word[19:15];
    end
endmodule

module harq_type2_widths_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [19:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [19:0] read_data
);
    (* ram_style = "distributed" *) reg [19:0] words [0:1];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[0:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[0:0]];
        end
    end
endmodule

module harq_type2_widths (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [4:0] word_first,
    output reg [4:0] word_first_bundled,
    output reg [4:0] word_second,
    output reg [4:0] word_second_bundled
);
    localparam signed [31:0] code = 32'sd2;

    reg [31:0] unpack_word;
    wire [4:0] unpack_fields_first;
    wire [4:0] unpack_fields_first_bundled;
    wire [4:0] unpack_fields_second;
    wire [4:0] unpack_fields_second_bundled;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [4:0] ram_write_data_first;
    reg [4:0] ram_write_data_first_bundled;
    reg [4:0] ram_write_data_second;
    reg [4:0] ram_write_data_second_bundled;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [4:0] ram_read_data_first;
    wire [4:0] ram_read_data_first_bundled;
    wire [4:0] ram_read_data_second;
    wire [4:0] ram_read_data_second_bundled;

    harq_type2_widths_unpack unpack (
        .word(unpack_word),
        .fields_first(unpack_fields_first),
        .fields_first_bundled(unpack_fields_first_bundled),
        .fields_second(unpack_fields_second),
        .fields_second_bundled(unpack_fields_second_bundled)
    );

    harq_type2_widths_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_second_bundled,
            ram_write_data_second,
            ram_write_data_first_bundled,
            ram_write_data_first
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_second_bundled,
            ram_read_data_second,
            ram_read_data_first_bundled,
            ram_read_data_first
        })
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_first = unpack_fields_first;
        ram_write_data_first_bundled = unpack_fields_first_bundled;
        ram_write_data_second = unpack_fields_second;
        ram_write_data_second_bundled = unpack_fields_second_bundled;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_first = ram_read_data_first;
        word_first_bundled = ram_read_data_first_bundled;
        word_second = ram_read_data_second;
        word_second_bundled = ram_read_data_second_bundled;
    end
endmodule

module harq_type2 (
    input wire aclk,
    input wire aresetn,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire interleave,
    input wire plan_full,
    input wire plan_short,
    input wire plan_plain,
    input wire plan_grouped,
    input wire plan_type3,
    input wire [2:0] plan_type3_index,
    input wire plan_spatial,
    input wire plan_ranked,
    input wire plan_may_shrink,
    input wire [1:0] plan_included,
    input wire [1:0] plan_checked,
    input wire [1:0] plan_nfi,
    input wire size,
    input wire [11:0] extent_0_count,
    input wire [11:0] extent_0_size,
    input wire [3:0] extent_0_missed,
    input wire [11:0] extent_1_count,
    input wire [11:0] extent_1_size,
    input wire [3:0] extent_1_missed,
    input wire [11:0] extent_2_count,
    input wire [11:0] extent_2_size,
    input wire [3:0] extent_2_missed,
    input wire [11:0] extent_3_count,
    input wire [11:0] extent_3_size,
    input wire [3:0] extent_3_missed,
    input wire [12:0] sps_total,
    input wire [12:0] sps_place,
    input wire in_valid,
    input wire [7:0] in_record_remaining,
    input wire in_record_waiting,
    input wire in_record_past,
    input wire in_record_due,
    input wire in_record_reached,
    input wire in_record_carried,
    input wire in_record_ends_occasion,
    input wire [1:0] in_record_lends,
    input wire [2:0] in_record_pri,
    input wire [10:0] in_record_tag,
    input wire in_record_one_shot,
    input wire [2:0] in_record_index,
    input wire in_record_sps,
    input wire in_record_fallback,
    input wire in_record_counted,
    input wire in_record_lone,
    input wire [3:0] in_record_cell,
    input wire [5:0] in_record_row,
    input wire [6:0] in_record_k1,
    input wire [4:0] in_record_counter_dai,
    input wire [4:0] in_record_total_dai,
    input wire [3:0] in_record_positions,
    input wire in_record_second,
    input wire [11:0] in_record_back,
    input wire in_record_group,
    input wire in_record_both_groups,
    input wire [1:0] in_record_other_total_dai,
    input wire [1:0] in_record_gives,
    input wire [1:0] in_record_nfi,
    input wire [1:0] in_record_in_group,
    input wire in_record_stale,
    input wire [11:0] in_record_ticket,
    input wire [7:0] in_record_received,
    input wire [23:0] in_record_bundle_of,
    input wire [7:0] in_record_filled,
    input wire [3:0] in_record_stride,
    input wire in_record_two_tbs,
    input wire in_record_per_cbg,
    input wire [31:0] in_record_owned,
    input wire [7:0] in_acks_first_tb,
    input wire [7:0] in_acks_second_tb,
    input wire [3:0] in_acks_received_bits,
    output reg piece_valid,
    output reg piece_append,
    output reg [3:0] piece_section,
    output reg [12:0] piece_index,
    output reg [4:0] piece_width,
    output reg [15:0] piece_bits,
    output reg [3:0] missed,
    output reg busy
);
    localparam signed [31:0] sps_section = 32'sd4;
    localparam [2:0] Opening_Idle = 3'd0;
    localparam [2:0] Opening_Group0First = 3'd1;
    localparam [2:0] Opening_EarlySps = 3'd2;
    localparam [2:0] Opening_Group0Second = 3'd3;
    localparam [2:0] Opening_Group1First = 3'd4;
    localparam [2:0] Opening_Group1Second = 3'd5;
    localparam [2:0] Opening_LateSps = 3'd6;

    reg [4:0] width_0, width_0_next;
    reg [4:0] width_1, width_1_next;
    reg [2:0] state, state_next;
    reg [1:0] valid, valid_next;
    reg [7:0] record_remaining, record_remaining_next;
    reg record_waiting, record_waiting_next;
    reg record_past, record_past_next;
    reg record_due, record_due_next;
    reg record_reached, record_reached_next;
    reg record_carried, record_carried_next;
    reg record_ends_occasion, record_ends_occasion_next;
    reg [1:0] record_lends, record_lends_next;
    reg [2:0] record_pri, record_pri_next;
    reg [10:0] record_tag, record_tag_next;
    reg record_one_shot, record_one_shot_next;
    reg [2:0] record_index, record_index_next;
    reg record_sps, record_sps_next;
    reg record_fallback, record_fallback_next;
    reg record_counted, record_counted_next;
    reg record_lone, record_lone_next;
    reg [3:0] record_cell, record_cell_next;
    reg [5:0] record_row, record_row_next;
    reg [6:0] record_k1, record_k1_next;
    reg [4:0] record_counter_dai, record_counter_dai_next;
    reg [4:0] record_total_dai, record_total_dai_next;
    reg [3:0] record_positions, record_positions_next;
    reg record_second, record_second_next;
    reg [11:0] record_back, record_back_next;
    reg record_group, record_group_next;
    reg record_both_groups, record_both_groups_next;
    reg [1:0] record_other_total_dai, record_other_total_dai_next;
    reg [1:0] record_gives, record_gives_next;
    reg [1:0] record_nfi, record_nfi_next;
    reg [1:0] record_in_group, record_in_group_next;
    reg record_stale, record_stale_next;
    reg [11:0] record_ticket, record_ticket_next;
    reg [7:0] record_received, record_received_next;
    reg [23:0] record_bundle_of, record_bundle_of_next;
    reg [7:0] record_filled, record_filled_next;
    reg [3:0] record_stride, record_stride_next;
    reg record_two_tbs, record_two_tbs_next;
    reg record_per_cbg, record_per_cbg_next;
    reg [31:0] record_owned, record_owned_next;
    reg [7:0] acks_first_tb, acks_first_tb_next;
    reg [7:0] acks_second_tb, acks_second_tb_next;
    reg [3:0] acks_received_bits, acks_received_bits_next;
    reg [15:0] woven;
    reg [15:0] bits, bits_next;
    reg [11:0] index, index_next;
    reg group, group_next;
    reg second, second_next;
    reg ranked, ranked_next;
    reg [11:0] count;
    reg opens_sps;
    reg opens_book_0;
    reg opens_book_1;
    reg opens_book_2;
    reg opens_book_3;
    reg fills_book;
    reg sending, sending_next;
    reg sent_append, sent_append_next;
    reg [3:0] sent_section, sent_section_next;
    reg [12:0] sent_index, sent_index_next;
    reg [4:0] sent_width, sent_width_next;
    reg [15:0] sent_bits, sent_bits_next;
    reg [3:0] sent_missed, sent_missed_next;
    reg widths_load_valid;
    reg [3:0] widths_load_table;
    reg [16:0] widths_load_address;
    reg [31:0] widths_load_word;
    reg [16:0] widths_address;
    wire [4:0] widths_word_first;
    wire [4:0] widths_word_first_bundled;
    wire [4:0] widths_word_second;
    wire [4:0] widths_word_second_bundled;

    harq_type2_widths widths (
        .aclk(aclk),
        .load_valid(widths_load_valid),
        .load_table(widths_load_table),
        .load_address(widths_load_address),
        .load_word(widths_load_word),
        .address(widths_address),
        .word_first(widths_word_first),
        .word_first_bundled(widths_word_first_bundled),
        .word_second(widths_word_second),
        .word_second_bundled(widths_word_second_bundled)
    );

    always @(*) begin
        state_next = state;
        widths_load_valid = load_valid;
        widths_load_table = load_table;
        widths_load_address = load_address;
        widths_load_word = load_word;
        widths_address = 0;
        if (plan_spatial) begin
            width_0_next = widths_word_first_bundled;
            width_1_next = widths_word_second_bundled;
        end
        else begin
            width_0_next = widths_word_first;
            width_1_next = widths_word_second;
        end
        case (state)
            Opening_Idle:
                begin
                end
            Opening_Group0First:
                begin
                    state_next = Opening_EarlySps;
                end
            Opening_EarlySps:
                begin
                    state_next = Opening_Group0Second;
                end
            Opening_Group0Second:
                begin
                    state_next = Opening_Group1First;
                end
            Opening_Group1First:
                begin
                    state_next = Opening_Group1Second;
                end
            Opening_Group1Second:
                begin
                    state_next = Opening_LateSps;
                end
            default:
                begin
                    // Opening_LateSps
                    state_next = Opening_Idle;
                end
        endcase
        if (size && (plan_plain || plan_grouped || plan_short)) begin
            state_next = Opening_Group0First;
        end
        valid_next = (valid << 1) | (in_valid && in_record_carried && ~plan_full);
        busy = (state != Opening_Idle) || |valid || sending;
        record_remaining_next = in_record_remaining;
        record_waiting_next = in_record_waiting;
        record_past_next = in_record_past;
        record_due_next = in_record_due;
        record_reached_next = in_record_reached;
        record_carried_next = in_record_carried;
        record_ends_occasion_next = in_record_ends_occasion;
        record_lends_next = in_record_lends;
        record_pri_next = in_record_pri;
        record_tag_next = in_record_tag;
        record_one_shot_next = in_record_one_shot;
        record_index_next = in_record_index;
        record_sps_next = in_record_sps;
        record_fallback_next = in_record_fallback;
        record_counted_next = in_record_counted;
        record_lone_next = in_record_lone;
        record_cell_next = in_record_cell;
        record_row_next = in_record_row;
        record_k1_next = in_record_k1;
        record_counter_dai_next = in_record_counter_dai;
        record_total_dai_next = in_record_total_dai;
        record_positions_next = in_record_positions;
        record_second_next = in_record_second;
        record_back_next = in_record_back;
        record_group_next = in_record_group;
        record_both_groups_next = in_record_both_groups;
        record_other_total_dai_next = in_record_other_total_dai;
        record_gives_next = in_record_gives;
        record_nfi_next = in_record_nfi;
        record_in_group_next = in_record_in_group;
        record_stale_next = in_record_stale;
        record_ticket_next = in_record_ticket;
        record_received_next = in_record_received;
        record_bundle_of_next = in_record_bundle_of;
        record_filled_next = in_record_filled;
        record_stride_next = in_record_stride;
        record_two_tbs_next = in_record_two_tbs;
        record_per_cbg_next = in_record_per_cbg;
        record_owned_next = in_record_owned;
        acks_first_tb_next = in_acks_first_tb;
        acks_second_tb_next = in_acks_second_tb;
        acks_received_bits_next = in_acks_received_bits;
        // Shape the bits of a record, and count its first position from the start
        woven = 0;
        woven = (woven & ~(1 << (0)) | ((acks_first_tb[0]) << (0)));
        woven = (woven & ~(1 << (1)) | ((acks_second_tb[0]) << (1)));
        woven = (woven & ~(1 << (2)) | ((acks_first_tb[1]) << (2)));
        woven = (woven & ~(1 << (3)) | ((acks_second_tb[1]) << (3)));
        woven = (woven & ~(1 << (4)) | ((acks_first_tb[2]) << (4)));
        woven = (woven & ~(1 << (5)) | ((acks_second_tb[2]) << (5)));
        woven = (woven & ~(1 << (6)) | ((acks_first_tb[3]) << (6)));
        woven = (woven & ~(1 << (7)) | ((acks_second_tb[3]) << (7)));
        woven = (woven & ~(1 << (8)) | ((acks_first_tb[4]) << (8)));
        woven = (woven & ~(1 << (9)) | ((acks_second_tb[4]) << (9)));
        woven = (woven & ~(1 << (10)) | ((acks_first_tb[5]) << (10)));
        woven = (woven & ~(1 << (11)) | ((acks_second_tb[5]) << (11)));
        woven = (woven & ~(1 << (12)) | ((acks_first_tb[6]) << (12)));
        woven = (woven & ~(1 << (13)) | ((acks_second_tb[6]) << (13)));
        woven = (woven & ~(1 << (14)) | ((acks_first_tb[7]) << (14)));
        woven = (woven & ~(1 << (15)) | ((acks_second_tb[7]) << (15)));
        count = extent_0_count;
        if ((record_group == 1'b0) && (record_second == 1'b1)) begin
            count = extent_1_count;
        end
        if ((record_group == 1'b1) && (record_second == 1'b0)) begin
            count = extent_2_count;
        end
        if ((record_group == 1'b1) && (record_second == 1'b1)) begin
            count = extent_3_count;
        end
        ranked_next = record_sps || plan_short;
        index_next = count - record_back;
        group_next = record_group;
        second_next = record_second;
        if (plan_spatial && record_two_tbs) begin
            bits_next = acks_first_tb & acks_second_tb;
        end
        else if (interleave && ~plan_spatial) begin
            bits_next = woven;
        end
        else begin
            bits_next = (acks_second_tb << record_stride) | acks_first_tb;
        end
        // With groups the SPS bits come last; without, after the first sub-codebook
        if (plan_grouped) begin
            opens_sps = state == Opening_LateSps;
        end
        else begin
            opens_sps = state == Opening_EarlySps;
        end
        opens_book_0 = state == Opening_Group0First;
        opens_book_1 = state == Opening_Group0Second;
        opens_book_2 = state == Opening_Group1First;
        opens_book_3 = state == Opening_Group1Second;
        sending_next = valid[1] || opens_sps;
        sent_append_next = ~valid[1];
        sent_section_next = sps_section;
        sent_width_next = 1;
        sent_index_next = sps_total;
        sent_bits_next = 0;
        sent_missed_next = 0;
        if (valid[1] && ranked) begin
            sent_index_next = sps_place;
            sent_bits_next = bits[0];
        end
        else if (valid[1]) begin
            sent_index_next = index;
            sent_bits_next = bits;
        end
        if (opens_book_0) begin
            sending_next = 1'b1;
            sent_index_next = extent_0_size;
            sent_missed_next = extent_0_missed;
        end
        fills_book = valid[1] && ~ranked && (group == 1'b0) && (second == 1'b0);
        if (opens_book_0 || fills_book) begin
            sent_section_next = 0;
            sent_width_next = width_0;
        end
        if (opens_book_1) begin
            sending_next = 1'b1;
            sent_index_next = extent_1_size;
            sent_missed_next = extent_1_missed;
        end
        fills_book = valid[1] && ~ranked && (group == 1'b0) && (second == 1'b1);
        if (opens_book_1 || fills_book) begin
            sent_section_next = 1;
            sent_width_next = width_1;
        end
        if (opens_book_2) begin
            sending_next = 1'b1;
            sent_index_next = extent_2_size;
            sent_missed_next = extent_2_missed;
        end
        fills_book = valid[1] && ~ranked && (group == 1'b1) && (second == 1'b0);
        if (opens_book_2 || fills_book) begin
            sent_section_next = 2;
            sent_width_next = width_0;
        end
        if (opens_book_3) begin
            sending_next = 1'b1;
            sent_index_next = extent_3_size;
            sent_missed_next = extent_3_missed;
        end
        fills_book = valid[1] && ~ranked && (group == 1'b1) && (second == 1'b1);
        if (opens_book_3 || fills_book) begin
            sent_section_next = 3;
            sent_width_next = width_1;
        end
        piece_append = sent_append;
        piece_section = sent_section;
        piece_index = sent_index;
        piece_width = sent_width;
        piece_bits = sent_bits;
        missed = sent_missed;
        piece_valid = sending;
    end

    wire unused_fields = &{1'b0,
        plan_type3, plan_type3_index, plan_ranked, plan_may_shrink,
        plan_included, plan_checked, plan_nfi, record_remaining,
        record_waiting, record_past, record_due, record_reached,
        record_carried, record_ends_occasion, record_lends, record_pri,
        record_tag, record_one_shot, record_index, record_fallback,
        record_counted, record_lone, record_cell, record_row,
        record_k1, record_counter_dai, record_total_dai, record_positions,
        record_both_groups, record_other_total_dai, record_gives, record_nfi,
        record_in_group, record_stale, record_ticket, record_received,
        record_bundle_of, record_filled, record_per_cbg, record_owned,
        acks_received_bits};

    always @(posedge aclk) begin
        width_0 <= width_0_next;
        width_1 <= width_1_next;
        state <= state_next;
        valid <= valid_next;
        record_remaining <= record_remaining_next;
        record_waiting <= record_waiting_next;
        record_past <= record_past_next;
        record_due <= record_due_next;
        record_reached <= record_reached_next;
        record_carried <= record_carried_next;
        record_ends_occasion <= record_ends_occasion_next;
        record_lends <= record_lends_next;
        record_pri <= record_pri_next;
        record_tag <= record_tag_next;
        record_one_shot <= record_one_shot_next;
        record_index <= record_index_next;
        record_sps <= record_sps_next;
        record_fallback <= record_fallback_next;
        record_counted <= record_counted_next;
        record_lone <= record_lone_next;
        record_cell <= record_cell_next;
        record_row <= record_row_next;
        record_k1 <= record_k1_next;
        record_counter_dai <= record_counter_dai_next;
        record_total_dai <= record_total_dai_next;
        record_positions <= record_positions_next;
        record_second <= record_second_next;
        record_back <= record_back_next;
        record_group <= record_group_next;
        record_both_groups <= record_both_groups_next;
        record_other_total_dai <= record_other_total_dai_next;
        record_gives <= record_gives_next;
        record_nfi <= record_nfi_next;
        record_in_group <= record_in_group_next;
        record_stale <= record_stale_next;
        record_ticket <= record_ticket_next;
        record_received <= record_received_next;
        record_bundle_of <= record_bundle_of_next;
        record_filled <= record_filled_next;
        record_stride <= record_stride_next;
        record_two_tbs <= record_two_tbs_next;
        record_per_cbg <= record_per_cbg_next;
        record_owned <= record_owned_next;
        acks_first_tb <= acks_first_tb_next;
        acks_second_tb <= acks_second_tb_next;
        acks_received_bits <= acks_received_bits_next;
        bits <= bits_next;
        index <= index_next;
        group <= group_next;
        second <= second_next;
        ranked <= ranked_next;
        sending <= sending_next;
        sent_append <= sent_append_next;
        sent_section <= sent_section_next;
        sent_index <= sent_index_next;
        sent_width <= sent_width_next;
        sent_bits <= sent_bits_next;
        sent_missed <= sent_missed_next;
        if (!aresetn) begin
            state <= Opening_Idle;
            valid <= 2'h0;
            sending <= 1'h0;
        end
    end
endmodule

module harq_type3_options_unpack (
    input wire [31:0] word,
    output reg [7:0] fields_ndi,
    output reg [7:0] fields_cbg
);
    always @(*) begin
        fields_ndi = word[7:0];
        fields_cbg = word[15:8];
    end
endmodule

module harq_type3_options_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [15:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [15:0] read_data
);
    (* ram_style = "distributed" *) reg [15:0] words [0:1];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[0:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[0:0]];
        end
    end
endmodule

module harq_type3_options (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [7:0] word_ndi,
    output reg [7:0] word_cbg
);
    localparam signed [31:0] code = 32'sd7;

    reg [31:0] unpack_word;
    wire [7:0] unpack_fields_ndi;
    wire [7:0] unpack_fields_cbg;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [7:0] ram_write_data_ndi;
    reg [7:0] ram_write_data_cbg;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [7:0] ram_read_data_ndi;
    wire [7:0] ram_read_data_cbg;

    harq_type3_options_unpack unpack (
        .word(unpack_word),
        .fields_ndi(unpack_fields_ndi),
        .fields_cbg(unpack_fields_cbg)
    );

    harq_type3_options_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_cbg, ram_write_data_ndi}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_cbg, ram_read_data_ndi})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_ndi = unpack_fields_ndi;
        ram_write_data_cbg = unpack_fields_cbg;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_ndi = ram_read_data_ndi;
        word_cbg = ram_read_data_cbg;
    end
endmodule

module harq_type3_subsets_unpack (
    input wire [31:0] word,
    output reg [31:0] fields_bits
);
    always @(*) begin
        fields_bits = word[31:0];
    end
endmodule

module harq_type3_subsets_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [31:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [31:0] read_data
);
    (* ram_style = "distributed" *) reg [31:0] words [0:127];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[6:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[6:0]];
        end
    end
endmodule

module harq_type3_subsets (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg [31:0] word_bits
);
    localparam signed [31:0] code = 32'sd8;

    reg [31:0] unpack_word;
    wire [31:0] unpack_fields_bits;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg [31:0] ram_write_data_bits;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire [31:0] ram_read_data_bits;

    harq_type3_subsets_unpack unpack (
        .word(unpack_word),
        .fields_bits(unpack_fields_bits)
    );

    harq_type3_subsets_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data_bits),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data_bits)
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_bits = unpack_fields_bits;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_bits = ram_read_data_bits;
    end
endmodule

module harq_type3_shapes_unpack (
    input wire [31:0] word,
    output reg fields_two_code_words,
    output reg [3:0] fields_cbgs
);
    always @(*) begin
        fields_two_code_words = word[11];
        fields_cbgs = word[15:12];
    end
endmodule

module harq_type3_shapes_ram (
    input wire aclk,
    input wire write_enable,
    input wire [16:0] write_address,
    input wire [4:0] write_data,
    input wire read_enable,
    input wire [16:0] read_address,
    output reg [4:0] read_data
);
    (* ram_style = "distributed" *) reg [4:0] words [0:15];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[3:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[3:0]];
        end
    end
endmodule

module harq_type3_shapes (
    input wire aclk,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [16:0] address,
    output reg word_two_code_words,
    output reg [3:0] word_cbgs
);
    localparam signed [31:0] code = 32'sd4;

    reg [31:0] unpack_word;
    wire unpack_fields_two_code_words;
    wire [3:0] unpack_fields_cbgs;
    reg ram_write_enable;
    reg [16:0] ram_write_address;
    reg ram_write_data_two_code_words;
    reg [3:0] ram_write_data_cbgs;
    reg ram_read_enable;
    reg [16:0] ram_read_address;
    wire ram_read_data_two_code_words;
    wire [3:0] ram_read_data_cbgs;

    harq_type3_shapes_unpack unpack (
        .word(unpack_word),
        .fields_two_code_words(unpack_fields_two_code_words),
        .fields_cbgs(unpack_fields_cbgs)
    );

    harq_type3_shapes_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({ram_write_data_cbgs, ram_write_data_two_code_words}),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({ram_read_data_cbgs, ram_read_data_two_code_words})
    );

    always @(*) begin
        unpack_word = load_word;
        ram_write_enable = load_valid && (load_table == code);
        ram_write_data_two_code_words = unpack_fields_two_code_words;
        ram_write_data_cbgs = unpack_fields_cbgs;
        ram_read_enable = 1'b1;
        ram_write_address = load_address;
        ram_read_address = address;
        word_two_code_words = ram_read_data_two_code_words;
        word_cbgs = ram_read_data_cbgs;
    end
endmodule

module harq_type3_looked_up (
    input wire aclk,
    input wire [3:0] d_cell,
    input wire [4:0] d_number,
    output reg [3:0] q_cell,
    output reg [4:0] q_number
);
    reg [3:0] stage_0_cell, stage_0_cell_next;
    reg [4:0] stage_0_number, stage_0_number_next;
    reg [3:0] stage_1_cell, stage_1_cell_next;
    reg [4:0] stage_1_number, stage_1_number_next;
    reg [3:0] stage_2_cell, stage_2_cell_next;
    reg [4:0] stage_2_number, stage_2_number_next;

    always @(*) begin
        stage_0_cell_next = d_cell;
        stage_0_number_next = d_number;
        stage_1_cell_next = stage_0_cell;
        stage_1_number_next = stage_0_number;
        stage_2_cell_next = stage_1_cell;
        stage_2_number_next = stage_1_number;
        q_cell = stage_2_cell;
        q_number = stage_2_number;
    end

    always @(posedge aclk) begin
        stage_0_cell <= stage_0_cell_next;
        stage_0_number <= stage_0_number_next;
        stage_1_cell <= stage_1_cell_next;
        stage_1_number <= stage_1_number_next;
        stage_2_cell <= stage_2_cell_next;
        stage_2_number <= stage_2_number_next;
    end
endmodule

module harq_type3_shape (
    input wire aclk,
    input wire d_two_code_words,
    input wire [3:0] d_cbgs,
    output reg q_two_code_words,
    output reg [3:0] q_cbgs
);
    reg stage_0_two_code_words, stage_0_two_code_words_next;
    reg [3:0] stage_0_cbgs, stage_0_cbgs_next;
    reg stage_1_two_code_words, stage_1_two_code_words_next;
    reg [3:0] stage_1_cbgs, stage_1_cbgs_next;

    always @(*) begin
        stage_0_two_code_words_next = d_two_code_words;
        stage_0_cbgs_next = d_cbgs;
        stage_1_two_code_words_next = stage_0_two_code_words;
        stage_1_cbgs_next = stage_0_cbgs;
        q_two_code_words = stage_1_two_code_words;
        q_cbgs = stage_1_cbgs;
    end

    always @(posedge aclk) begin
        stage_0_two_code_words <= stage_0_two_code_words_next;
        stage_0_cbgs <= stage_0_cbgs_next;
        stage_1_two_code_words <= stage_1_two_code_words_next;
        stage_1_cbgs <= stage_1_cbgs_next;
    end
endmodule

module harq_type3 (
    input wire aclk,
    input wire aresetn,
    input wire load_valid,
    input wire [3:0] load_table,
    input wire [16:0] load_address,
    input wire [31:0] load_word,
    input wire [3:0] last_cell,
    input wire plan_full,
    input wire plan_short,
    input wire plan_plain,
    input wire plan_grouped,
    input wire plan_type3,
    input wire [2:0] plan_type3_index,
    input wire plan_spatial,
    input wire plan_ranked,
    input wire plan_may_shrink,
    input wire [1:0] plan_included,
    input wire [1:0] plan_checked,
    input wire [1:0] plan_nfi,
    input wire size,
    output reg [3:0] process_cell,
    output reg [4:0] process_number,
    input wire standing_used,
    input wire standing_fresh,
    input wire standing_live,
    input wire [1:0] outcome_ack,
    input wire [1:0] outcome_ndi,
    input wire outcome_two_tbs,
    input wire [7:0] outcome_cbg_0,
    input wire [3:0] outcome_cbg_1,
    input wire is_known,
    output reg covered,
    output reg [3:0] covered_process_cell,
    output reg [4:0] covered_process_number,
    output reg piece_valid,
    output reg piece_append,
    output reg [3:0] piece_section,
    output reg [12:0] piece_index,
    output reg [4:0] piece_width,
    output reg [15:0] piece_bits,
    output reg busy
);
    localparam [1:0] nothing_ack = 2'h0;
    localparam [1:0] nothing_ndi = 2'h0;
    localparam nothing_two_tbs = 1'h0;
    localparam [7:0] nothing_cbg_0 = 8'h0;
    localparam [3:0] nothing_cbg_1 = 4'h0;
    localparam signed [31:0] last_process = 32'sd31;

    reg with_ndi, with_ndi_next;
    reg with_cbgs, with_cbgs_next;
    reg [3:0] visited_cell, visited_cell_next;
    reg [4:0] visited_number, visited_number_next;
    reg [3:0] masked_cell, masked_cell_next;
    reg [4:0] masked_number, masked_number_next;
    reg [3:0] chosen_cell, chosen_cell_next;
    reg [4:0] chosen_number, chosen_number_next;
    reg [5:0] valid, valid_next;
    reg [1:0] shown_ack, shown_ack_next;
    reg [1:0] shown_ndi, shown_ndi_next;
    reg shown_two_tbs, shown_two_tbs_next;
    reg [7:0] shown_cbg_0, shown_cbg_0_next;
    reg [3:0] shown_cbg_1, shown_cbg_1_next;
    reg has_result, has_result_next;
    reg [1:0] held_ack;
    reg [1:0] held_ndi;
    reg held_two_tbs;
    reg [7:0] held_cbg_0;
    reg [3:0] held_cbg_1;
    reg per_cbg;
    reg [3:0] results;
    reg [7:0] first;
    reg [3:0] second;
    reg [8:0] fields_first, fields_first_next;
    reg [4:0] fields_second, fields_second_next;
    reg [3:0] fields_stride, fields_stride_next;
    reg fields_two, fields_two_next;
    reg sent_append, sent_append_next;
    reg [3:0] sent_section, sent_section_next;
    reg [12:0] sent_index, sent_index_next;
    reg [4:0] sent_width, sent_width_next;
    reg [15:0] sent_bits, sent_bits_next;
    reg options_load_valid;
    reg [3:0] options_load_table;
    reg [16:0] options_load_address;
    reg [31:0] options_load_word;
    reg [16:0] options_address;
    wire [7:0] options_word_ndi;
    wire [7:0] options_word_cbg;
    reg subsets_load_valid;
    reg [3:0] subsets_load_table;
    reg [16:0] subsets_load_address;
    reg [31:0] subsets_load_word;
    reg [16:0] subsets_address;
    wire [31:0] subsets_word_bits;
    reg shapes_load_valid;
    reg [3:0] shapes_load_table;
    reg [16:0] shapes_load_address;
    reg [31:0] shapes_load_word;
    reg [16:0] shapes_address;
    wire shapes_word_two_code_words;
    wire [3:0] shapes_word_cbgs;
    reg visiting_start;
    reg visiting_at_last;
    wire visiting_reading;
    wire visiting_word_valid;
    wire visiting_busy;
    reg [3:0] looked_up_d_cell;
    reg [4:0] looked_up_d_number;
    wire [3:0] looked_up_q_cell;
    wire [4:0] looked_up_q_number;
    reg shape_d_two_code_words;
    reg [3:0] shape_d_cbgs;
    wire shape_q_two_code_words;
    wire [3:0] shape_q_cbgs;

    harq_type3_options options (
        .aclk(aclk),
        .load_valid(options_load_valid),
        .load_table(options_load_table),
        .load_address(options_load_address),
        .load_word(options_load_word),
        .address(options_address),
        .word_ndi(options_word_ndi),
        .word_cbg(options_word_cbg)
    );

    harq_type3_subsets subsets (
        .aclk(aclk),
        .load_valid(subsets_load_valid),
        .load_table(subsets_load_table),
        .load_address(subsets_load_address),
        .load_word(subsets_load_word),
        .address(subsets_address),
        .word_bits(subsets_word_bits)
    );

    harq_type3_shapes shapes (
        .aclk(aclk),
        .load_valid(shapes_load_valid),
        .load_table(shapes_load_table),
        .load_address(shapes_load_address),
        .load_word(shapes_load_word),
        .address(shapes_address),
        .word_two_code_words(shapes_word_two_code_words),
        .word_cbgs(shapes_word_cbgs)
    );

    harq_ledger_settling visiting (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(visiting_start),
        .at_last(visiting_at_last),
        .reading(visiting_reading),
        .word_valid(visiting_word_valid),
        .busy(visiting_busy)
    );

    harq_type3_looked_up looked_up (
        .aclk(aclk),
        .d_cell(looked_up_d_cell),
        .d_number(looked_up_d_number),
        .q_cell(looked_up_q_cell),
        .q_number(looked_up_q_number)
    );

    harq_type3_shape shape (
        .aclk(aclk),
        .d_two_code_words(shape_d_two_code_words),
        .d_cbgs(shape_d_cbgs),
        .q_two_code_words(shape_q_two_code_words),
        .q_cbgs(shape_q_cbgs)
    );

    always @(*) begin
        visited_cell_next = visited_cell;
        options_load_valid = load_valid;
        options_load_table = load_table;
        options_load_address = load_address;
        options_load_word = load_word;
        subsets_load_valid = load_valid;
        subsets_load_table = load_table;
        subsets_load_address = load_address;
        subsets_load_word = load_word;
        shapes_load_valid = load_valid;
        shapes_load_table = load_table;
        shapes_load_address = load_address;
        shapes_load_word = load_word;
        options_address = 0;
        with_ndi_next = options_word_ndi[plan_type3_index];
        with_cbgs_next = options_word_cbg[plan_type3_index];
        busy = visiting_busy || |valid;
        visiting_start = size && plan_type3;
        visiting_at_last = (visited_cell == last_cell) && (visited_number == last_process);
        if (~visiting_reading) begin
            visited_cell_next = 0;
            visited_number_next = 0;
        end
        else if (visited_number == last_process) begin
            visited_cell_next = visited_cell + 1;
            visited_number_next = 0;
        end
        else begin
            visited_number_next = visited_number + 1;
        end
        subsets_address = (visited_cell << 3) | plan_type3_index;
        masked_cell_next = visited_cell;
        masked_number_next = visited_number;
        chosen_cell_next = masked_cell;
        chosen_number_next = masked_number;
        valid_next = (valid << 1) | (visiting_word_valid && subsets_word_bits[masked_number]);
        process_cell = chosen_cell;
        process_number = chosen_number;
        looked_up_d_cell = chosen_cell;
        looked_up_d_number = chosen_number;
        shapes_address = chosen_cell;
        shape_d_two_code_words = shapes_word_two_code_words;
        shape_d_cbgs = shapes_word_cbgs;
        // With NDI a result is sent every time; without, only once
        if (standing_fresh || (standing_used && with_ndi)) begin
            shown_ack_next = outcome_ack;
            shown_ndi_next = outcome_ndi;
            shown_two_tbs_next = outcome_two_tbs;
            shown_cbg_0_next = outcome_cbg_0;
            shown_cbg_1_next = outcome_cbg_1;
        end
        else begin
            shown_ack_next = nothing_ack;
            shown_ndi_next = nothing_ndi;
            shown_two_tbs_next = nothing_two_tbs;
            shown_cbg_0_next = nothing_cbg_0;
            shown_cbg_1_next = nothing_cbg_1;
        end
        has_result_next = standing_used && is_known;
        covered = valid[3] && has_result;
        covered_process_cell = looked_up_q_cell;
        covered_process_number = looked_up_q_number;
        held_ack = shown_ack;
        held_ndi = shown_ndi;
        held_two_tbs = shown_two_tbs;
        held_cbg_0 = shown_cbg_0;
        held_cbg_1 = shown_cbg_1;
        if (~has_result) begin
            held_ack = nothing_ack;
            held_ndi = nothing_ndi;
            held_two_tbs = nothing_two_tbs;
            held_cbg_0 = nothing_cbg_0;
            held_cbg_1 = nothing_cbg_1;
            held_ndi = shown_ndi;
        end
        per_cbg = with_cbgs && (shape_q_cbgs != 0);
        if (per_cbg) begin
            results = shape_q_cbgs;
            first = held_cbg_0;
            second = held_cbg_1;
        end
        else begin
            results = 1;
            first = held_ack[0];
            second = held_ack[1];
        end
        fields_two_next = shape_q_two_code_words && (with_ndi || ~plan_spatial);
        fields_stride_next = results + with_ndi;
        if (with_ndi) begin
            fields_first_next = (held_ndi[0] << results) | first;
            fields_second_next = (held_ndi[1] << results) | second;
        end
        else if (plan_spatial && held_two_tbs) begin
            fields_first_next = &held_ack;
            fields_second_next = 0;
        end
        else begin
            fields_first_next = first;
            fields_second_next = second;
        end
        sent_append_next = 1'b1;
        sent_section_next = 0;
        sent_index_next = 1;
        sent_bits_next = (fields_second << fields_stride) | fields_first;
        if (fields_two) begin
            sent_width_next = fields_stride << 1;
        end
        else begin
            sent_width_next = fields_stride;
        end
        piece_valid = valid[5];
        piece_append = sent_append;
        piece_section = sent_section;
        piece_index = sent_index;
        piece_width = sent_width;
        piece_bits = sent_bits;
    end

    wire unused_fields = &{1'b0,
        plan_full, plan_short, plan_plain, plan_grouped,
        plan_ranked, plan_may_shrink, plan_included, plan_checked,
        plan_nfi, standing_live};

    always @(posedge aclk) begin
        with_ndi <= with_ndi_next;
        with_cbgs <= with_cbgs_next;
        visited_cell <= visited_cell_next;
        visited_number <= visited_number_next;
        masked_cell <= masked_cell_next;
        masked_number <= masked_number_next;
        chosen_cell <= chosen_cell_next;
        chosen_number <= chosen_number_next;
        valid <= valid_next;
        shown_ack <= shown_ack_next;
        shown_ndi <= shown_ndi_next;
        shown_two_tbs <= shown_two_tbs_next;
        shown_cbg_0 <= shown_cbg_0_next;
        shown_cbg_1 <= shown_cbg_1_next;
        has_result <= has_result_next;
        fields_first <= fields_first_next;
        fields_second <= fields_second_next;
        fields_stride <= fields_stride_next;
        fields_two <= fields_two_next;
        sent_append <= sent_append_next;
        sent_section <= sent_section_next;
        sent_index <= sent_index_next;
        sent_width <= sent_width_next;
        sent_bits <= sent_bits_next;
        if (!aresetn) begin
            valid <= 6'h0;
        end
    end
endmodule

module harq_placer_scale (
    input wire aclk,
    input wire [12:0] index,
    input wire [4:0] width,
    output reg [16:0] product
);
    reg [16:0] term_0;
    reg [16:0] term_1;
    reg [16:0] term_2;
    reg [16:0] term_3;
    reg [16:0] term_4;
    reg [16:0] low, low_next;
    reg [16:0] high, high_next;
    reg [16:0] sum, sum_next;

    always @(*) begin
        if (width[0]) begin
            term_0 = index << 0;
        end
        else begin
            term_0 = 0;
        end
        if (width[1]) begin
            term_1 = index << 1;
        end
        else begin
            term_1 = 0;
        end
        if (width[2]) begin
            term_2 = index << 2;
        end
        else begin
            term_2 = 0;
        end
        if (width[3]) begin
            term_3 = index << 3;
        end
        else begin
            term_3 = 0;
        end
        if (width[4]) begin
            term_4 = index << 4;
        end
        else begin
            term_4 = 0;
        end
        low_next = term_0 + term_1;
        high_next = term_2 + (term_3 | term_4);
        sum_next = low + high;
        product = sum;
    end

    always @(posedge aclk) begin
        low <= low_next;
        high <= high_next;
        sum <= sum_next;
    end
endmodule

module harq_placer_scaling (
    input wire aclk,
    input wire d_append,
    input wire [3:0] d_section,
    input wire [12:0] d_index,
    input wire [4:0] d_width,
    input wire [15:0] d_bits,
    output reg q_append,
    output reg [3:0] q_section,
    output reg [12:0] q_index,
    output reg [4:0] q_width,
    output reg [15:0] q_bits
);
    reg stage_0_append, stage_0_append_next;
    reg [3:0] stage_0_section, stage_0_section_next;
    reg [12:0] stage_0_index, stage_0_index_next;
    reg [4:0] stage_0_width, stage_0_width_next;
    reg [15:0] stage_0_bits, stage_0_bits_next;

    always @(*) begin
        stage_0_append_next = d_append;
        stage_0_section_next = d_section;
        stage_0_index_next = d_index;
        stage_0_width_next = d_width;
        stage_0_bits_next = d_bits;
        q_append = stage_0_append;
        q_section = stage_0_section;
        q_index = stage_0_index;
        q_width = stage_0_width;
        q_bits = stage_0_bits;
    end

    always @(posedge aclk) begin
        stage_0_append <= stage_0_append_next;
        stage_0_section <= stage_0_section_next;
        stage_0_index <= stage_0_index_next;
        stage_0_width <= stage_0_width_next;
        stage_0_bits <= stage_0_bits_next;
    end
endmodule

module harq_placer_bases (
    input wire aclk,
    input wire write_enable,
    input wire [3:0] write_address,
    input wire [10:0] write_data,
    input wire read_enable,
    input wire [3:0] read_address,
    output reg [10:0] read_data
);
    (* ram_style = "distributed" *) reg [10:0] words [0:15];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[3:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[3:0]];
        end
    end
endmodule

module harq_placer_bank_ram (
    input wire aclk,
    input wire write_enable,
    input wire [6:0] write_address,
    input wire [31:0] write_data,
    input wire read_enable,
    input wire [6:0] read_address,
    output reg [31:0] read_data
);
    (* ram_style = "distributed" *) reg [31:0] words [0:53];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[5:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[5:0]];
        end
    end
endmodule

module harq_placer_bank (
    input wire aclk,
    input wire clear,
    input wire [6:0] address,
    output reg [31:0] old,
    input wire write,
    input wire [31:0] updated
);
    localparam has_bypass = 1'h1;

    reg [6:0] held, held_next;
    reg [15:0] written_0, written_0_next;
    reg [15:0] written_1, written_1_next;
    reg [15:0] written_2, written_2_next;
    reg [5:0] written_3, written_3_next;
    reg [15:0] row;
    reg was_written, was_written_next;
    reg bypass, bypass_next;
    reg [31:0] last_update, last_update_next;
    reg ram_write_enable;
    reg [6:0] ram_write_address;
    reg [31:0] ram_write_data;
    reg ram_read_enable;
    reg [6:0] ram_read_address;
    wire [31:0] ram_read_data;

    harq_placer_bank_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );

    always @(*) begin
        written_0_next = written_0;
        written_1_next = written_1;
        written_2_next = written_2;
        written_3_next = written_3;
        ram_read_enable = 1'b1;
        ram_read_address = address;
        held_next = address;
        row = written_0;
        if (address[6:4] == 1) begin
            row = written_1;
        end
        if (address[6:4] == 2) begin
            row = written_2;
        end
        if (address[6:4] == 3) begin
            row = written_3;
        end
        was_written_next = row[address[3:0]];
        bypass_next = has_bypass && write && (held == address);
        last_update_next = updated;
        if (bypass) begin
            old = last_update;
        end
        else if (was_written) begin
            old = ram_read_data;
        end
        else begin
            old = 0;
        end
        ram_write_enable = write;
        ram_write_address = held;
        ram_write_data = updated;
        if (clear) begin
            written_0_next = 0;
        end
        else if (write && (held[6:4] == 0)) begin
            written_0_next = written_0 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_1_next = 0;
        end
        else if (write && (held[6:4] == 1)) begin
            written_1_next = written_1 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_2_next = 0;
        end
        else if (write && (held[6:4] == 2)) begin
            written_2_next = written_2 | (1'b1 << held[3:0]);
        end
        if (clear) begin
            written_3_next = 0;
        end
        else if (write && (held[6:4] == 3)) begin
            written_3_next = written_3 | (1'b1 << held[3:0]);
        end
    end

    always @(posedge aclk) begin
        held <= held_next;
        written_0 <= written_0_next;
        written_1 <= written_1_next;
        written_2 <= written_2_next;
        written_3 <= written_3_next;
        was_written <= was_written_next;
        bypass <= bypass_next;
        last_update <= last_update_next;
    end
endmodule

module harq_placer_column (
    input wire aclk,
    input wire [4:0] d,
    output reg [4:0] q
);
    reg [4:0] stage_0, stage_0_next;
    reg [4:0] stage_1, stage_1_next;

    always @(*) begin
        stage_0_next = d;
        stage_1_next = stage_0;
        q = stage_1;
    end

    always @(posedge aclk) begin
        stage_0 <= stage_0_next;
        stage_1 <= stage_1_next;
    end
endmodule

module harq_placer (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire piece_valid,
    input wire piece_append,
    input wire [3:0] piece_section,
    input wire [12:0] piece_index,
    input wire [4:0] piece_width,
    input wire [15:0] piece_bits,
    output reg [10:0] length,
    output reg too_long,
    output reg collision,
    input wire [5:0] word_index,
    output reg [31:0] word,
    output reg busy
);
    localparam signed [31:0] max_bits = 32'sd1706;

    reg [5:0] valid, valid_next;
    reg taken_append, taken_append_next;
    reg [3:0] taken_section, taken_section_next;
    reg [12:0] taken_index, taken_index_next;
    reg [4:0] taken_width, taken_width_next;
    reg [15:0] taken_bits, taken_bits_next;
    reg scaled_append, scaled_append_next;
    reg [3:0] scaled_section, scaled_section_next;
    reg [12:0] scaled_index, scaled_index_next;
    reg [4:0] scaled_width, scaled_width_next;
    reg [15:0] scaled_bits, scaled_bits_next;
    reg [17:0] total, total_next;
    reg overflow, overflow_next;
    reg [10:0] address, address_next;
    reg [15:0] bits, bits_next;
    reg [2:0] exclusive, exclusive_next;
    reg [5:0] bank_address_0, bank_address_0_next;
    reg [5:0] bank_address_1, bank_address_1_next;
    reg [31:0] shifted;
    reg [31:0] aligned, aligned_next;
    reg [31:0] to_write, to_write_next;
    reg [4:0] start_flag;
    reg collided, collided_next;
    reg [12:0] scale_index;
    reg [4:0] scale_width;
    wire [16:0] scale_product;
    reg scaling_d_append;
    reg [3:0] scaling_d_section;
    reg [12:0] scaling_d_index;
    reg [4:0] scaling_d_width;
    reg [15:0] scaling_d_bits;
    wire scaling_q_append;
    wire [3:0] scaling_q_section;
    wire [12:0] scaling_q_index;
    wire [4:0] scaling_q_width;
    wire [15:0] scaling_q_bits;
    reg bases_write_enable;
    reg [3:0] bases_write_address;
    reg [10:0] bases_write_data;
    reg bases_read_enable;
    reg [3:0] bases_read_address;
    wire [10:0] bases_read_data;
    reg bank_0_clear;
    reg [6:0] bank_0_address;
    wire [31:0] bank_0_old;
    reg bank_0_write;
    reg [31:0] bank_0_updated;
    reg bank_1_clear;
    reg [6:0] bank_1_address;
    wire [31:0] bank_1_old;
    reg bank_1_write;
    reg [31:0] bank_1_updated;
    reg [4:0] column_d;
    wire [4:0] column_q;

    harq_placer_scale scale (
        .aclk(aclk),
        .index(scale_index),
        .width(scale_width),
        .product(scale_product)
    );

    harq_placer_scaling scaling (
        .aclk(aclk),
        .d_append(scaling_d_append),
        .d_section(scaling_d_section),
        .d_index(scaling_d_index),
        .d_width(scaling_d_width),
        .d_bits(scaling_d_bits),
        .q_append(scaling_q_append),
        .q_section(scaling_q_section),
        .q_index(scaling_q_index),
        .q_width(scaling_q_width),
        .q_bits(scaling_q_bits)
    );

    harq_placer_bases bases (
        .aclk(aclk),
        .write_enable(bases_write_enable),
        .write_address(bases_write_address),
        .write_data(bases_write_data),
        .read_enable(bases_read_enable),
        .read_address(bases_read_address),
        .read_data(bases_read_data)
    );

    harq_placer_bank bank_0 (
        .aclk(aclk),
        .clear(bank_0_clear),
        .address(bank_0_address),
        .old(bank_0_old),
        .write(bank_0_write),
        .updated(bank_0_updated)
    );

    harq_placer_bank bank_1 (
        .aclk(aclk),
        .clear(bank_1_clear),
        .address(bank_1_address),
        .old(bank_1_old),
        .write(bank_1_write),
        .updated(bank_1_updated)
    );

    harq_placer_column column (
        .aclk(aclk),
        .d(column_d),
        .q(column_q)
    );

    always @(*) begin
        total_next = total;
        overflow_next = overflow;
        collided_next = collided;
        valid_next = (valid << 1) | piece_valid;
        busy = |valid;
        taken_append_next = piece_append;
        taken_section_next = piece_section;
        taken_index_next = piece_index;
        taken_width_next = piece_width;
        taken_bits_next = piece_bits;
        scale_index = taken_index;
        scale_width = taken_width;
        scaling_d_append = taken_append;
        scaling_d_section = taken_section;
        scaling_d_index = taken_index;
        scaling_d_width = taken_width;
        scaling_d_bits = taken_bits;
        scaled_append_next = scaling_q_append;
        scaled_section_next = scaling_q_section;
        scaled_index_next = scaling_q_index;
        scaled_width_next = scaling_q_width;
        scaled_bits_next = scaling_q_bits;
        bases_read_enable = 1'b1;
        bases_read_address = scaling_q_section;
        bases_write_enable = valid[2] && scaled_append;
        bases_write_address = scaled_section;
        bases_write_data = total[10:0];
        if (scaled_append) begin
            address_next = total[10:0];
        end
        else begin
            address_next = bases_read_data + scale_product;
        end
        bits_next = scaled_bits;
        exclusive_next = (exclusive << 1) | (valid[2] && ~scaled_append);
        if (bases_write_enable) begin
            total_next = total + scale_product;
        end
        // The total cannot wrap before this has seen it. What lands beyond the buffer is never sent
        if (total > max_bits) begin
            overflow_next = 1'b1;
        end
        shifted = bits << address[3:0];
        if (address[4]) begin
            aligned_next = (shifted << 16) | shifted[31:16];
        end
        else begin
            aligned_next = shifted;
        end
        bank_address_0_next = address[10:5] + address[4];
        bank_address_1_next = address[10:5];
        to_write_next = aligned;
        column_d = address[4:0];
        start_flag = column_q | 16;
        bank_0_clear = clear;
        if (valid[4]) begin
            bank_0_address = bank_address_0;
        end
        else begin
            bank_0_address = word_index;
        end
        bank_0_write = valid[5];
        bank_0_updated = bank_0_old | to_write[15:0];
        if (exclusive[2] && (column_q[4] == 1'b0)) begin
            bank_0_updated = bank_0_updated | (1'b1 << start_flag);
            if (bank_0_old[start_flag]) begin
                collided_next = 1'b1;
            end
        end
        bank_1_clear = clear;
        if (valid[4]) begin
            bank_1_address = bank_address_1;
        end
        else begin
            bank_1_address = word_index;
        end
        bank_1_write = valid[5];
        bank_1_updated = bank_1_old | to_write[31:16];
        if (exclusive[2] && (column_q[4] == 1'b1)) begin
            bank_1_updated = bank_1_updated | (1'b1 << start_flag);
            if (bank_1_old[start_flag]) begin
                collided_next = 1'b1;
            end
        end
        if (clear) begin
            total_next = 0;
            overflow_next = 1'b0;
            collided_next = 1'b0;
        end
        length = total[10:0];
        too_long = overflow;
        collision = collided;
        word = (bank_1_old[15:0] << 16) | bank_0_old[15:0];
    end

    wire unused_fields = &{1'b0,
        scaled_index, scaled_width};

    always @(posedge aclk) begin
        valid <= valid_next;
        taken_append <= taken_append_next;
        taken_section <= taken_section_next;
        taken_index <= taken_index_next;
        taken_width <= taken_width_next;
        taken_bits <= taken_bits_next;
        scaled_append <= scaled_append_next;
        scaled_section <= scaled_section_next;
        scaled_index <= scaled_index_next;
        scaled_width <= scaled_width_next;
        scaled_bits <= scaled_bits_next;
        total <= total_next;
        overflow <= overflow_next;
        address <= address_next;
        bits <= bits_next;
        exclusive <= exclusive_next;
        bank_address_0 <= bank_address_0_next;
        bank_address_1 <= bank_address_1_next;
        aligned <= aligned_next;
        to_write <= to_write_next;
        collided <= collided_next;
        if (!aresetn) begin
            valid <= 6'h0;
            exclusive <= 3'h0;
        end
    end
endmodule

module harq_forecaster (
    input wire aclk,
    input wire clear,
    input wire any_due,
    input wire type3,
    input wire valid,
    input wire [7:0] record_remaining,
    input wire record_waiting,
    input wire record_past,
    input wire record_due,
    input wire record_reached,
    input wire record_carried,
    input wire record_ends_occasion,
    input wire [1:0] record_lends,
    input wire [2:0] record_pri,
    input wire [10:0] record_tag,
    input wire record_one_shot,
    input wire [2:0] record_index,
    input wire record_sps,
    input wire record_fallback,
    input wire record_counted,
    input wire record_lone,
    input wire [3:0] record_cell,
    input wire [5:0] record_row,
    input wire [6:0] record_k1,
    input wire [4:0] record_counter_dai,
    input wire [4:0] record_total_dai,
    input wire [3:0] record_positions,
    input wire record_second,
    input wire [11:0] record_back,
    input wire record_group,
    input wire record_both_groups,
    input wire [1:0] record_other_total_dai,
    input wire [1:0] record_gives,
    input wire [1:0] record_nfi,
    input wire [1:0] record_in_group,
    input wire record_stale,
    input wire [11:0] record_ticket,
    input wire [7:0] record_received,
    input wire [23:0] record_bundle_of,
    input wire [7:0] record_filled,
    input wire [3:0] record_stride,
    input wire record_two_tbs,
    input wire record_per_cbg,
    input wire [31:0] record_owned,
    input wire [7:0] acks_first_tb,
    input wire [7:0] acks_second_tb,
    input wire [3:0] acks_received_bits,
    input wire [3:0] missed,
    input wire [4:0] width,
    input wire [10:0] length,
    output reg [31:0] word
);
    localparam signed [31:0] due_at = 32'sd11;
    localparam signed [31:0] has_dci_at = 32'sd12;
    localparam signed [31:0] pri_at = 32'sd13;
    localparam signed [31:0] tag_at = 32'sd16;
    localparam signed [31:0] n_harq_ack_at = 32'sd27;

    reg has_dci, has_dci_next;
    reg [2:0] pri, pri_next;
    reg [10:0] tag, tag_next;
    reg [3:0] product;
    reg [3:0] addend, addend_next;
    reg [3:0] sum, sum_next;
    reg [3:0] n_harq_ack;
    reg [31:0] numbers, numbers_next;

    always @(*) begin
        has_dci_next = has_dci;
        pri_next = pri;
        tag_next = tag;
        // The walk runs backwards, so the first DCI that it meets is the last (TS 38.213 9.2.3)
        if (valid && ~has_dci && record_due && ~record_sps && (record_carried || type3)) begin
            has_dci_next = 1'b1;
            pri_next = record_pri;
            tag_next = record_tag;
        end
        product = 0;
        if (missed[0]) begin
            product = product + (width << 0);
        end
        if (missed[1]) begin
            product = product + (width << 1);
        end
        if (missed[2]) begin
            product = product + (width << 2);
        end
        if (missed[3]) begin
            product = product + (width << 3);
        end
        addend_next = product;
        if (valid && record_carried) begin
            addend_next = acks_received_bits;
        end
        sum_next = sum + addend;
        if (clear) begin
            has_dci_next = 1'b0;
            pri_next = 0;
            tag_next = 0;
            sum_next = 0;
        end
        if (length > 11) begin
            n_harq_ack = 0;
        end
        else if (type3) begin
            n_harq_ack = length[3:0];
        end
        else begin
            n_harq_ack = sum;
        end
        numbers_next = (n_harq_ack << n_harq_ack_at) | (tag << tag_at) | (pri << pri_at) | length;
        word = (numbers & ~(1 << (has_dci_at)) | ((has_dci) << (has_dci_at)));
        word = (word & ~(1 << (due_at)) | ((any_due) << (due_at)));
    end

    wire unused_fields = &{1'b0,
        record_remaining, record_waiting, record_past, record_reached,
        record_ends_occasion, record_lends, record_one_shot, record_index,
        record_fallback, record_counted, record_lone, record_cell,
        record_row, record_k1, record_counter_dai, record_total_dai,
        record_positions, record_second, record_back, record_group,
        record_both_groups, record_other_total_dai, record_gives, record_nfi,
        record_in_group, record_stale, record_ticket, record_received,
        record_bundle_of, record_filled, record_stride, record_two_tbs,
        record_per_cbg, record_owned, acks_first_tb, acks_second_tb};

    always @(posedge aclk) begin
        has_dci <= has_dci_next;
        pri <= pri_next;
        tag <= tag_next;
        addend <= addend_next;
        sum <= sum_next;
        numbers <= numbers_next;
    end
endmodule

module harq_sender (
    input wire aclk,
    input wire aresetn,
    input wire start,
    input wire halt_no_tables,
    input wire halt_bad_packet,
    input wire halt_store_full,
    input wire faults_too_long,
    input wire faults_bad_occasion,
    input wire faults_bad_total_dai,
    input wire [10:0] length,
    input wire type3,
    input wire is_query,
    input wire [31:0] forecast,
    input wire stray_result,
    output reg good,
    output reg [5:0] word_index,
    input wire [31:0] word,
    output reg out_valid,
    input wire out_ready,
    output reg out_last,
    output reg [31:0] out_word,
    output reg [10:0] out_status_length,
    output reg out_status_type3,
    output reg out_status_forecast,
    output reg out_status_stray_result,
    output reg out_status_no_tables,
    output reg out_status_bad_packet,
    output reg out_status_store_full,
    output reg out_status_too_long,
    output reg out_status_bad_occasion,
    output reg out_status_bad_total_dai,
    output reg out_status_early_type3,
    output reg busy
);
    localparam [1:0] Sending_Idle = 2'd0;
    localparam [1:0] Sending_Fetch = 2'd1;
    localparam [1:0] Sending_Offer = 2'd2;

    reg [1:0] state, state_next;
    reg running;
    reg consistent;
    reg [10:0] status_length, status_length_next;
    reg status_type3, status_type3_next;
    reg status_forecast, status_forecast_next;
    reg status_stray_result, status_stray_result_next;
    reg status_no_tables, status_no_tables_next;
    reg status_bad_packet, status_bad_packet_next;
    reg status_store_full, status_store_full_next;
    reg status_too_long, status_too_long_next;
    reg status_bad_occasion, status_bad_occasion_next;
    reg status_bad_total_dai, status_bad_total_dai_next;
    reg status_early_type3, status_early_type3_next;
    reg [5:0] index, index_next;
    reg [10:0] bits_left, bits_left_next;
    reg is_last, is_last_next;

    always @(*) begin
        state_next = state;
        status_length_next = status_length;
        status_type3_next = status_type3;
        status_forecast_next = status_forecast;
        status_stray_result_next = status_stray_result;
        status_no_tables_next = status_no_tables;
        status_bad_packet_next = status_bad_packet;
        status_store_full_next = status_store_full;
        status_too_long_next = status_too_long;
        status_bad_occasion_next = status_bad_occasion;
        status_bad_total_dai_next = status_bad_total_dai;
        status_early_type3_next = status_early_type3;
        index_next = index;
        bits_left_next = bits_left;
        is_last_next = is_last;
        running = ~halt_no_tables && ~halt_bad_packet && ~halt_store_full;
        consistent = running && ~faults_bad_total_dai;
        good = consistent && ~faults_too_long && ~faults_bad_occasion;
        busy = state != Sending_Idle;
        word_index = index;
        out_valid = state == Sending_Offer;
        out_last = is_last;
        out_status_length = status_length;
        out_status_type3 = status_type3;
        out_status_forecast = status_forecast;
        out_status_stray_result = status_stray_result;
        out_status_no_tables = status_no_tables;
        out_status_bad_packet = status_bad_packet;
        out_status_store_full = status_store_full;
        out_status_too_long = status_too_long;
        out_status_bad_occasion = status_bad_occasion;
        out_status_bad_total_dai = status_bad_total_dai;
        out_status_early_type3 = status_early_type3;
        if (status_length == 0) begin
            out_word = 0;
        end
        else if (status_forecast) begin
            out_word = forecast;
        end
        else begin
            out_word = word;
        end
        case (state)
            Sending_Idle:
                begin
                    status_no_tables_next = halt_no_tables;
                    status_bad_packet_next = halt_bad_packet;
                    status_store_full_next = halt_store_full;
                    status_bad_total_dai_next = running && faults_bad_total_dai;
                    status_early_type3_next = 1'b0;
                    status_too_long_next = consistent && faults_too_long;
                    status_bad_occasion_next = consistent && ~faults_too_long && faults_bad_occasion;
                    status_type3_next = good && type3;
                    status_forecast_next = good && is_query;
                    status_stray_result_next = good && stray_result;
                    if (good && is_query) begin
                        status_length_next = 32;
                        bits_left_next = 32;
                    end
                    else if (good) begin
                        status_length_next = length;
                        bits_left_next = length;
                    end
                    else begin
                        status_length_next = 0;
                        bits_left_next = 0;
                    end
                    index_next = 0;
                    if (start) begin
                        state_next = Sending_Fetch;
                    end
                end
            Sending_Fetch:
                begin
                    is_last_next = bits_left <= 32;
                    bits_left_next = bits_left - 32;
                    state_next = Sending_Offer;
                end
            default:
                begin
                    // Sending_Offer
                    if (out_ready && is_last) begin
                        state_next = Sending_Idle;
                    end
                    else if (out_ready) begin
                        index_next = index + 1;
                        state_next = Sending_Fetch;
                    end
                end
        endcase
    end

    always @(posedge aclk) begin
        state <= state_next;
        status_length <= status_length_next;
        status_type3 <= status_type3_next;
        status_forecast <= status_forecast_next;
        status_stray_result <= status_stray_result_next;
        status_no_tables <= status_no_tables_next;
        status_bad_packet <= status_bad_packet_next;
        status_store_full <= status_store_full_next;
        status_too_long <= status_too_long_next;
        status_bad_occasion <= status_bad_occasion_next;
        status_bad_total_dai <= status_bad_total_dai_next;
        status_early_type3 <= status_early_type3_next;
        index <= index_next;
        bits_left <= bits_left_next;
        is_last <= is_last_next;
        if (!aresetn) begin
            state <= Sending_Idle;
        end
    end
endmodule

module harq_logic (
    input wire aclk,
    input wire aresetn,
    input wire s_axis_tvalid,
    output reg s_axis_tready,
    input wire s_axis_tlast,
    input wire [31:0] s_axis_word,
    output reg m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast,
    output reg [31:0] m_axis_word,
    output reg [10:0] m_axis_status_length,
    output reg m_axis_status_type3,
    output reg m_axis_status_forecast,
    output reg m_axis_status_stray_result,
    output reg m_axis_status_no_tables,
    output reg m_axis_status_bad_packet,
    output reg m_axis_status_store_full,
    output reg m_axis_status_too_long,
    output reg m_axis_status_bad_occasion,
    output reg m_axis_status_bad_total_dai,
    output reg m_axis_status_early_type3
);
    reg start_survey;
    reg start_select;
    reg start_rank;
    reg start_size;
    reg start_place;
    reg start_send;
    reg [3:0] wanted_cell;
    reg [4:0] wanted_number;
    reg parser_valid;
    wire parser_ready;
    reg parser_last;
    reg [31:0] parser_word;
    wire parser_clear;
    wire parser_loader_start;
    wire parser_loader_valid;
    reg parser_loader_ready;
    reg parser_loader_expects_last;
    reg parser_loader_done;
    reg parser_loader_bad;
    wire parser_ingest_start;
    wire parser_ingest_valid;
    reg parser_ingest_ready;
    reg parser_ingest_expects_last;
    reg parser_ingest_done;
    reg parser_ingest_bad;
    wire parser_result_valid;
    wire parser_is_sps;
    wire parser_is_query;
    wire parser_is_extended;
    reg parser_no_room;
    wire parser_request_advance;
    wire parser_request_report;
    wire parser_request_answer;
    wire [23:0] parser_request_slot;
    wire [7:0] parser_request_ahead;
    wire parser_report_trigger_pusch;
    wire parser_report_trigger_has_ul_dai;
    wire [4:0] parser_report_trigger_ul_dai_0;
    wire [4:0] parser_report_trigger_ul_dai_1;
    wire [7:0] parser_report_trigger_ahead;
    reg parser_done;
    wire parser_halt_no_tables;
    wire parser_halt_bad_packet;
    wire parser_halt_store_full;
    reg loader_start;
    reg loader_valid;
    reg [31:0] loader_word;
    wire loader_reader_ready;
    wire loader_reader_expects_last;
    wire loader_reader_done;
    wire loader_reader_bad;
    wire loader_load_valid;
    wire [3:0] loader_load_table;
    wire [16:0] loader_load_address;
    wire [31:0] loader_load_word;
    reg settings_load_valid;
    reg [3:0] settings_load_table;
    reg [16:0] settings_load_address;
    reg [31:0] settings_load_word;
    reg [16:0] settings_address;
    wire [3:0] settings_word_last_cell;
    wire settings_word_type1;
    wire settings_word_enhanced;
    wire settings_word_bundle_pucch;
    wire settings_word_bundle_pusch;
    wire settings_word_other_group_fields;
    wire settings_word_ul_dai_per_group;
    wire [4:0] settings_word_dai_mask;
    wire settings_word_pri_match;
    wire settings_word_interleave;
    reg ingest_load_valid;
    reg [3:0] ingest_load_table;
    reg [16:0] ingest_load_address;
    reg [31:0] ingest_load_word;
    reg [3:0] ingest_settings_last_cell;
    reg ingest_settings_type1;
    reg ingest_settings_enhanced;
    reg ingest_settings_bundle_pucch;
    reg ingest_settings_bundle_pusch;
    reg ingest_settings_other_group_fields;
    reg ingest_settings_ul_dai_per_group;
    reg [4:0] ingest_settings_dai_mask;
    reg ingest_settings_pri_match;
    reg ingest_settings_interleave;
    reg ingest_start;
    reg ingest_is_sps;
    reg ingest_is_extended;
    reg [11:0] ingest_ticket;
    reg ingest_valid;
    reg [31:0] ingest_word;
    wire ingest_reader_ready;
    wire ingest_reader_expects_last;
    wire ingest_reader_done;
    wire ingest_reader_bad;
    wire [7:0] ingest_record_remaining;
    wire ingest_record_waiting;
    wire ingest_record_past;
    wire ingest_record_due;
    wire ingest_record_reached;
    wire ingest_record_carried;
    wire ingest_record_ends_occasion;
    wire [1:0] ingest_record_lends;
    wire [2:0] ingest_record_pri;
    wire [10:0] ingest_record_tag;
    wire ingest_record_one_shot;
    wire [2:0] ingest_record_index;
    wire ingest_record_sps;
    wire ingest_record_fallback;
    wire ingest_record_counted;
    wire ingest_record_lone;
    wire [3:0] ingest_record_cell;
    wire [5:0] ingest_record_row;
    wire [6:0] ingest_record_k1;
    wire [4:0] ingest_record_counter_dai;
    wire [4:0] ingest_record_total_dai;
    wire [3:0] ingest_record_positions;
    wire ingest_record_second;
    wire [11:0] ingest_record_back;
    wire ingest_record_group;
    wire ingest_record_both_groups;
    wire [1:0] ingest_record_other_total_dai;
    wire [1:0] ingest_record_gives;
    wire [1:0] ingest_record_nfi;
    wire [1:0] ingest_record_in_group;
    wire ingest_record_stale;
    wire [11:0] ingest_record_ticket;
    wire [7:0] ingest_record_received;
    wire [23:0] ingest_record_bundle_of;
    wire [7:0] ingest_record_filled;
    wire [3:0] ingest_record_stride;
    wire ingest_record_two_tbs;
    wire ingest_record_per_cbg;
    wire [31:0] ingest_record_owned;
    wire ingest_has_record;
    wire ingest_arriving;
    wire ingest_arrival_to_has_process;
    wire [3:0] ingest_arrival_to_process_cell;
    wire [4:0] ingest_arrival_to_process_number;
    wire ingest_arrival_to_has_record;
    wire [11:0] ingest_arrival_to_ticket;
    wire [2:0] ingest_arrival_to_entry;
    wire [3:0] ingest_arrival_to_room;
    wire [7:0] ingest_arrival_to_wait;
    wire [1:0] ingest_arrival_pdsch_tbs;
    wire [1:0] ingest_arrival_pdsch_ack;
    wire [1:0] ingest_arrival_pdsch_ndi;
    wire [7:0] ingest_arrival_pdsch_cbg_0;
    wire [3:0] ingest_arrival_pdsch_cbg_1;
    wire [3:0] ingest_arrival_pdsch_cbgs_0;
    wire [2:0] ingest_arrival_pdsch_cbgs_1;
    wire ingest_arrival_pdsch_pending;
    wire ingest_release_valid;
    wire [3:0] ingest_release_cell;
    wire [2:0] ingest_release_index;
    wire [6:0] ingest_release_k1;
    reg late_in_valid;
    reg [31:0] late_word;
    reg [3:0] late_last_cell;
    wire late_looking;
    wire [3:0] late_process_cell;
    wire [4:0] late_process_number;
    reg [1:0] late_held_outcome_ack;
    reg [1:0] late_held_outcome_ndi;
    reg late_held_outcome_two_tbs;
    reg [7:0] late_held_outcome_cbg_0;
    reg [3:0] late_held_outcome_cbg_1;
    reg late_held_pending;
    reg late_held_has_cbgs;
    reg [3:0] late_held_room;
    reg [11:0] late_held_ticket;
    reg [2:0] late_held_entry;
    reg [47:0] late_held_known_from;
    reg late_standing_used;
    reg late_standing_fresh;
    reg late_standing_live;
    wire late_out_valid;
    wire late_arrival_to_has_process;
    wire [3:0] late_arrival_to_process_cell;
    wire [4:0] late_arrival_to_process_number;
    wire late_arrival_to_has_record;
    wire [11:0] late_arrival_to_ticket;
    wire [2:0] late_arrival_to_entry;
    wire [3:0] late_arrival_to_room;
    wire [7:0] late_arrival_to_wait;
    wire [1:0] late_arrival_pdsch_tbs;
    wire [1:0] late_arrival_pdsch_ack;
    wire [1:0] late_arrival_pdsch_ndi;
    wire [7:0] late_arrival_pdsch_cbg_0;
    wire [3:0] late_arrival_pdsch_cbg_1;
    wire [3:0] late_arrival_pdsch_cbgs_0;
    wire [2:0] late_arrival_pdsch_cbgs_1;
    wire late_arrival_pdsch_pending;
    wire late_stray;
    reg late_forget_strays;
    reg verdict_valid;
    reg verdict_arrival_to_has_process;
    reg [3:0] verdict_arrival_to_process_cell;
    reg [4:0] verdict_arrival_to_process_number;
    reg verdict_arrival_to_has_record;
    reg [11:0] verdict_arrival_to_ticket;
    reg [2:0] verdict_arrival_to_entry;
    reg [3:0] verdict_arrival_to_room;
    reg [7:0] verdict_arrival_to_wait;
    reg [1:0] verdict_arrival_pdsch_tbs;
    reg [1:0] verdict_arrival_pdsch_ack;
    reg [1:0] verdict_arrival_pdsch_ndi;
    reg [7:0] verdict_arrival_pdsch_cbg_0;
    reg [3:0] verdict_arrival_pdsch_cbg_1;
    reg [3:0] verdict_arrival_pdsch_cbgs_0;
    reg [2:0] verdict_arrival_pdsch_cbgs_1;
    reg verdict_arrival_pdsch_pending;
    wire verdict_reception_to_has_process;
    wire [3:0] verdict_reception_to_process_cell;
    wire [4:0] verdict_reception_to_process_number;
    wire verdict_reception_to_has_record;
    wire [11:0] verdict_reception_to_ticket;
    wire [2:0] verdict_reception_to_entry;
    wire [3:0] verdict_reception_to_room;
    wire [7:0] verdict_reception_to_wait;
    wire [1:0] verdict_reception_outcome_ack;
    wire [1:0] verdict_reception_outcome_ndi;
    wire verdict_reception_outcome_two_tbs;
    wire [7:0] verdict_reception_outcome_cbg_0;
    wire [3:0] verdict_reception_outcome_cbg_1;
    wire verdict_reception_pending;
    wire [3:0] verdict_reception_cbgs;
    reg processes_clear;
    reg processes_advance;
    reg [8:0] processes_elapsed;
    reg [7:0] processes_ahead;
    reg processes_reception_to_has_process;
    reg [3:0] processes_reception_to_process_cell;
    reg [4:0] processes_reception_to_process_number;
    reg processes_reception_to_has_record;
    reg [11:0] processes_reception_to_ticket;
    reg [2:0] processes_reception_to_entry;
    reg [3:0] processes_reception_to_room;
    reg [7:0] processes_reception_to_wait;
    reg [1:0] processes_reception_outcome_ack;
    reg [1:0] processes_reception_outcome_ndi;
    reg processes_reception_outcome_two_tbs;
    reg [7:0] processes_reception_outcome_cbg_0;
    reg [3:0] processes_reception_outcome_cbg_1;
    reg processes_reception_pending;
    reg [3:0] processes_reception_cbgs;
    reg [3:0] processes_process_cell;
    reg [4:0] processes_process_number;
    wire [1:0] processes_held_outcome_ack;
    wire [1:0] processes_held_outcome_ndi;
    wire processes_held_outcome_two_tbs;
    wire [7:0] processes_held_outcome_cbg_0;
    wire [3:0] processes_held_outcome_cbg_1;
    wire processes_held_pending;
    wire processes_held_has_cbgs;
    wire [3:0] processes_held_room;
    wire [11:0] processes_held_ticket;
    wire [2:0] processes_held_entry;
    wire [47:0] processes_held_known_from;
    wire processes_is_known;
    reg marks_type1;
    reg marks_spatial;
    reg marks_reception_to_has_process;
    reg [3:0] marks_reception_to_process_cell;
    reg [4:0] marks_reception_to_process_number;
    reg marks_reception_to_has_record;
    reg [11:0] marks_reception_to_ticket;
    reg [2:0] marks_reception_to_entry;
    reg [3:0] marks_reception_to_room;
    reg [7:0] marks_reception_to_wait;
    reg [1:0] marks_reception_outcome_ack;
    reg [1:0] marks_reception_outcome_ndi;
    reg marks_reception_outcome_two_tbs;
    reg [7:0] marks_reception_outcome_cbg_0;
    reg [3:0] marks_reception_outcome_cbg_1;
    reg marks_reception_pending;
    reg [3:0] marks_reception_cbgs;
    reg marks_ready;
    reg marks_in_valid;
    reg [7:0] marks_in_record_remaining;
    reg marks_in_record_waiting;
    reg marks_in_record_past;
    reg marks_in_record_due;
    reg marks_in_record_reached;
    reg marks_in_record_carried;
    reg marks_in_record_ends_occasion;
    reg [1:0] marks_in_record_lends;
    reg [2:0] marks_in_record_pri;
    reg [10:0] marks_in_record_tag;
    reg marks_in_record_one_shot;
    reg [2:0] marks_in_record_index;
    reg marks_in_record_sps;
    reg marks_in_record_fallback;
    reg marks_in_record_counted;
    reg marks_in_record_lone;
    reg [3:0] marks_in_record_cell;
    reg [5:0] marks_in_record_row;
    reg [6:0] marks_in_record_k1;
    reg [4:0] marks_in_record_counter_dai;
    reg [4:0] marks_in_record_total_dai;
    reg [3:0] marks_in_record_positions;
    reg marks_in_record_second;
    reg [11:0] marks_in_record_back;
    reg marks_in_record_group;
    reg marks_in_record_both_groups;
    reg [1:0] marks_in_record_other_total_dai;
    reg [1:0] marks_in_record_gives;
    reg [1:0] marks_in_record_nfi;
    reg [1:0] marks_in_record_in_group;
    reg marks_in_record_stale;
    reg [11:0] marks_in_record_ticket;
    reg [7:0] marks_in_record_received;
    reg [23:0] marks_in_record_bundle_of;
    reg [7:0] marks_in_record_filled;
    reg [3:0] marks_in_record_stride;
    reg marks_in_record_two_tbs;
    reg marks_in_record_per_cbg;
    reg [31:0] marks_in_record_owned;
    wire marks_out_valid;
    wire [7:0] marks_out_record_remaining;
    wire marks_out_record_waiting;
    wire marks_out_record_past;
    wire marks_out_record_due;
    wire marks_out_record_reached;
    wire marks_out_record_carried;
    wire marks_out_record_ends_occasion;
    wire [1:0] marks_out_record_lends;
    wire [2:0] marks_out_record_pri;
    wire [10:0] marks_out_record_tag;
    wire marks_out_record_one_shot;
    wire [2:0] marks_out_record_index;
    wire marks_out_record_sps;
    wire marks_out_record_fallback;
    wire marks_out_record_counted;
    wire marks_out_record_lone;
    wire [3:0] marks_out_record_cell;
    wire [5:0] marks_out_record_row;
    wire [6:0] marks_out_record_k1;
    wire [4:0] marks_out_record_counter_dai;
    wire [4:0] marks_out_record_total_dai;
    wire [3:0] marks_out_record_positions;
    wire marks_out_record_second;
    wire [11:0] marks_out_record_back;
    wire marks_out_record_group;
    wire marks_out_record_both_groups;
    wire [1:0] marks_out_record_other_total_dai;
    wire [1:0] marks_out_record_gives;
    wire [1:0] marks_out_record_nfi;
    wire [1:0] marks_out_record_in_group;
    wire marks_out_record_stale;
    wire [11:0] marks_out_record_ticket;
    wire [7:0] marks_out_record_received;
    wire [23:0] marks_out_record_bundle_of;
    wire [7:0] marks_out_record_filled;
    wire [3:0] marks_out_record_stride;
    wire marks_out_record_two_tbs;
    wire marks_out_record_per_cbg;
    wire [31:0] marks_out_record_owned;
    wire [7:0] marks_acks_first_tb;
    wire [7:0] marks_acks_second_tb;
    wire [3:0] marks_acks_received_bits;
    wire marks_busy;
    reg sequencer_clear;
    reg sequencer_request_advance;
    reg sequencer_request_report;
    reg sequencer_request_answer;
    reg [23:0] sequencer_request_slot;
    reg [7:0] sequencer_request_ahead;
    reg sequencer_busy;
    wire sequencer_done;
    wire sequencer_start_survey;
    wire sequencer_start_select;
    wire sequencer_start_rank;
    wire sequencer_start_size;
    wire sequencer_start_place;
    wire sequencer_start_send;
    wire sequencer_during_survey;
    wire sequencer_during_select;
    wire sequencer_during_rank;
    wire sequencer_during_size;
    wire sequencer_during_place;
    wire sequencer_during_send;
    wire [23:0] sequencer_gap;
    wire [8:0] sequencer_elapsed;
    wire [8:0] sequencer_horizon;
    reg store_clear;
    reg store_append;
    reg store_keep;
    reg store_free;
    reg [7:0] store_record_remaining;
    reg store_record_waiting;
    reg store_record_past;
    reg store_record_due;
    reg store_record_reached;
    reg store_record_carried;
    reg store_record_ends_occasion;
    reg [1:0] store_record_lends;
    reg [2:0] store_record_pri;
    reg [10:0] store_record_tag;
    reg store_record_one_shot;
    reg [2:0] store_record_index;
    reg store_record_sps;
    reg store_record_fallback;
    reg store_record_counted;
    reg store_record_lone;
    reg [3:0] store_record_cell;
    reg [5:0] store_record_row;
    reg [6:0] store_record_k1;
    reg [4:0] store_record_counter_dai;
    reg [4:0] store_record_total_dai;
    reg [3:0] store_record_positions;
    reg store_record_second;
    reg [11:0] store_record_back;
    reg store_record_group;
    reg store_record_both_groups;
    reg [1:0] store_record_other_total_dai;
    reg [1:0] store_record_gives;
    reg [1:0] store_record_nfi;
    reg [1:0] store_record_in_group;
    reg store_record_stale;
    reg [11:0] store_record_ticket;
    reg [7:0] store_record_received;
    reg [23:0] store_record_bundle_of;
    reg [7:0] store_record_filled;
    reg [3:0] store_record_stride;
    reg store_record_two_tbs;
    reg store_record_per_cbg;
    reg [31:0] store_record_owned;
    wire [11:0] store_ticket;
    wire store_full;
    reg store_walk;
    reg store_rewrite;
    wire store_out_valid;
    reg store_out_ready;
    wire [7:0] store_out_record_remaining;
    wire store_out_record_waiting;
    wire store_out_record_past;
    wire store_out_record_due;
    wire store_out_record_reached;
    wire store_out_record_carried;
    wire store_out_record_ends_occasion;
    wire [1:0] store_out_record_lends;
    wire [2:0] store_out_record_pri;
    wire [10:0] store_out_record_tag;
    wire store_out_record_one_shot;
    wire [2:0] store_out_record_index;
    wire store_out_record_sps;
    wire store_out_record_fallback;
    wire store_out_record_counted;
    wire store_out_record_lone;
    wire [3:0] store_out_record_cell;
    wire [5:0] store_out_record_row;
    wire [6:0] store_out_record_k1;
    wire [4:0] store_out_record_counter_dai;
    wire [4:0] store_out_record_total_dai;
    wire [3:0] store_out_record_positions;
    wire store_out_record_second;
    wire [11:0] store_out_record_back;
    wire store_out_record_group;
    wire store_out_record_both_groups;
    wire [1:0] store_out_record_other_total_dai;
    wire [1:0] store_out_record_gives;
    wire [1:0] store_out_record_nfi;
    wire [1:0] store_out_record_in_group;
    wire store_out_record_stale;
    wire [11:0] store_out_record_ticket;
    wire [7:0] store_out_record_received;
    wire [23:0] store_out_record_bundle_of;
    wire [7:0] store_out_record_filled;
    wire [3:0] store_out_record_stride;
    wire store_out_record_two_tbs;
    wire store_out_record_per_cbg;
    wire [31:0] store_out_record_owned;
    wire store_busy;
    reg survey_start;
    reg survey_pri_match;
    reg [8:0] survey_elapsed;
    reg [8:0] survey_horizon;
    reg survey_release_valid;
    reg [3:0] survey_release_cell;
    reg [2:0] survey_release_index;
    reg [6:0] survey_release_k1;
    reg survey_forget_releases;
    reg survey_in_valid;
    reg [7:0] survey_in_record_remaining;
    reg survey_in_record_waiting;
    reg survey_in_record_past;
    reg survey_in_record_due;
    reg survey_in_record_reached;
    reg survey_in_record_carried;
    reg survey_in_record_ends_occasion;
    reg [1:0] survey_in_record_lends;
    reg [2:0] survey_in_record_pri;
    reg [10:0] survey_in_record_tag;
    reg survey_in_record_one_shot;
    reg [2:0] survey_in_record_index;
    reg survey_in_record_sps;
    reg survey_in_record_fallback;
    reg survey_in_record_counted;
    reg survey_in_record_lone;
    reg [3:0] survey_in_record_cell;
    reg [5:0] survey_in_record_row;
    reg [6:0] survey_in_record_k1;
    reg [4:0] survey_in_record_counter_dai;
    reg [4:0] survey_in_record_total_dai;
    reg [3:0] survey_in_record_positions;
    reg survey_in_record_second;
    reg [11:0] survey_in_record_back;
    reg survey_in_record_group;
    reg survey_in_record_both_groups;
    reg [1:0] survey_in_record_other_total_dai;
    reg [1:0] survey_in_record_gives;
    reg [1:0] survey_in_record_nfi;
    reg [1:0] survey_in_record_in_group;
    reg survey_in_record_stale;
    reg [11:0] survey_in_record_ticket;
    reg [7:0] survey_in_record_received;
    reg [23:0] survey_in_record_bundle_of;
    reg [7:0] survey_in_record_filled;
    reg [3:0] survey_in_record_stride;
    reg survey_in_record_two_tbs;
    reg survey_in_record_per_cbg;
    reg [31:0] survey_in_record_owned;
    wire survey_out_valid;
    wire [7:0] survey_out_record_remaining;
    wire survey_out_record_waiting;
    wire survey_out_record_past;
    wire survey_out_record_due;
    wire survey_out_record_reached;
    wire survey_out_record_carried;
    wire survey_out_record_ends_occasion;
    wire [1:0] survey_out_record_lends;
    wire [2:0] survey_out_record_pri;
    wire [10:0] survey_out_record_tag;
    wire survey_out_record_one_shot;
    wire [2:0] survey_out_record_index;
    wire survey_out_record_sps;
    wire survey_out_record_fallback;
    wire survey_out_record_counted;
    wire survey_out_record_lone;
    wire [3:0] survey_out_record_cell;
    wire [5:0] survey_out_record_row;
    wire [6:0] survey_out_record_k1;
    wire [4:0] survey_out_record_counter_dai;
    wire [4:0] survey_out_record_total_dai;
    wire [3:0] survey_out_record_positions;
    wire survey_out_record_second;
    wire [11:0] survey_out_record_back;
    wire survey_out_record_group;
    wire survey_out_record_both_groups;
    wire [1:0] survey_out_record_other_total_dai;
    wire [1:0] survey_out_record_gives;
    wire [1:0] survey_out_record_nfi;
    wire [1:0] survey_out_record_in_group;
    wire survey_out_record_stale;
    wire [11:0] survey_out_record_ticket;
    wire [7:0] survey_out_record_received;
    wire [23:0] survey_out_record_bundle_of;
    wire [7:0] survey_out_record_filled;
    wire [3:0] survey_out_record_stride;
    wire survey_out_record_two_tbs;
    wire survey_out_record_per_cbg;
    wire [31:0] survey_out_record_owned;
    wire survey_summary_any;
    wire survey_summary_several;
    wire survey_summary_any_sps;
    wire survey_summary_any_dci;
    wire survey_summary_any_fallback;
    wire survey_summary_any_nfi_for_group_0;
    wire survey_summary_occasion_passed;
    wire survey_summary_occasion_before_report;
    wire survey_summary_lone;
    wire survey_summary_repeats;
    wire survey_summary_type3;
    wire [2:0] survey_summary_type3_index;
    wire survey_summary_named;
    wire survey_summary_group;
    wire survey_summary_both_groups;
    wire [1:0] survey_summary_nfi;
    wire [1:0] survey_summary_other_total_dai;
    wire survey_summary_fallback_follows;
    wire survey_busy;
    reg [3:0] planner_settings_last_cell;
    reg planner_settings_type1;
    reg planner_settings_enhanced;
    reg planner_settings_bundle_pucch;
    reg planner_settings_bundle_pusch;
    reg planner_settings_other_group_fields;
    reg planner_settings_ul_dai_per_group;
    reg [4:0] planner_settings_dai_mask;
    reg planner_settings_pri_match;
    reg planner_settings_interleave;
    reg planner_trigger_pusch;
    reg planner_trigger_has_ul_dai;
    reg [4:0] planner_trigger_ul_dai_0;
    reg [4:0] planner_trigger_ul_dai_1;
    reg [7:0] planner_trigger_ahead;
    reg planner_summary_any;
    reg planner_summary_several;
    reg planner_summary_any_sps;
    reg planner_summary_any_dci;
    reg planner_summary_any_fallback;
    reg planner_summary_any_nfi_for_group_0;
    reg planner_summary_occasion_passed;
    reg planner_summary_occasion_before_report;
    reg planner_summary_lone;
    reg planner_summary_repeats;
    reg planner_summary_type3;
    reg [2:0] planner_summary_type3_index;
    reg planner_summary_named;
    reg planner_summary_group;
    reg planner_summary_both_groups;
    reg [1:0] planner_summary_nfi;
    reg [1:0] planner_summary_other_total_dai;
    reg planner_summary_fallback_follows;
    wire planner_plan_full;
    wire planner_plan_short;
    wire planner_plan_plain;
    wire planner_plan_grouped;
    wire planner_plan_type3;
    wire [2:0] planner_plan_type3_index;
    wire planner_plan_spatial;
    wire planner_plan_ranked;
    wire planner_plan_may_shrink;
    wire [1:0] planner_plan_included;
    wire [1:0] planner_plan_checked;
    wire [1:0] planner_plan_nfi;
    wire planner_closing_0_forced;
    wire [4:0] planner_closing_0_field;
    wire planner_closing_0_omit_if_empty;
    wire planner_closing_1_forced;
    wire [4:0] planner_closing_1_field;
    wire planner_closing_1_omit_if_empty;
    wire planner_closing_2_forced;
    wire [4:0] planner_closing_2_field;
    wire planner_closing_2_omit_if_empty;
    wire planner_closing_3_forced;
    wire [4:0] planner_closing_3_field;
    wire planner_closing_3_omit_if_empty;
    reg select_start_survey;
    reg select_start_select;
    reg select_start_rank;
    reg select_start_size;
    reg select_start_place;
    reg select_start_send;
    reg select_enhanced;
    reg select_plan_full;
    reg select_plan_short;
    reg select_plan_plain;
    reg select_plan_grouped;
    reg select_plan_type3;
    reg [2:0] select_plan_type3_index;
    reg select_plan_spatial;
    reg select_plan_ranked;
    reg select_plan_may_shrink;
    reg [1:0] select_plan_included;
    reg [1:0] select_plan_checked;
    reg [1:0] select_plan_nfi;
    reg [8:0] select_elapsed;
    reg select_occasion_passed;
    reg select_surveyed_valid;
    reg [7:0] select_surveyed_remaining;
    reg select_surveyed_waiting;
    reg select_surveyed_past;
    reg select_surveyed_due;
    reg select_surveyed_reached;
    reg select_surveyed_carried;
    reg select_surveyed_ends_occasion;
    reg [1:0] select_surveyed_lends;
    reg [2:0] select_surveyed_pri;
    reg [10:0] select_surveyed_tag;
    reg select_surveyed_one_shot;
    reg [2:0] select_surveyed_index;
    reg select_surveyed_sps;
    reg select_surveyed_fallback;
    reg select_surveyed_counted;
    reg select_surveyed_lone;
    reg [3:0] select_surveyed_cell;
    reg [5:0] select_surveyed_row;
    reg [6:0] select_surveyed_k1;
    reg [4:0] select_surveyed_counter_dai;
    reg [4:0] select_surveyed_total_dai;
    reg [3:0] select_surveyed_positions;
    reg select_surveyed_second;
    reg [11:0] select_surveyed_back;
    reg select_surveyed_group;
    reg select_surveyed_both_groups;
    reg [1:0] select_surveyed_other_total_dai;
    reg [1:0] select_surveyed_gives;
    reg [1:0] select_surveyed_nfi;
    reg [1:0] select_surveyed_in_group;
    reg select_surveyed_stale;
    reg [11:0] select_surveyed_ticket;
    reg [7:0] select_surveyed_received;
    reg [23:0] select_surveyed_bundle_of;
    reg [7:0] select_surveyed_filled;
    reg [3:0] select_surveyed_stride;
    reg select_surveyed_two_tbs;
    reg select_surveyed_per_cbg;
    reg [31:0] select_surveyed_owned;
    reg select_in_valid;
    reg [7:0] select_in_record_remaining;
    reg select_in_record_waiting;
    reg select_in_record_past;
    reg select_in_record_due;
    reg select_in_record_reached;
    reg select_in_record_carried;
    reg select_in_record_ends_occasion;
    reg [1:0] select_in_record_lends;
    reg [2:0] select_in_record_pri;
    reg [10:0] select_in_record_tag;
    reg select_in_record_one_shot;
    reg [2:0] select_in_record_index;
    reg select_in_record_sps;
    reg select_in_record_fallback;
    reg select_in_record_counted;
    reg select_in_record_lone;
    reg [3:0] select_in_record_cell;
    reg [5:0] select_in_record_row;
    reg [6:0] select_in_record_k1;
    reg [4:0] select_in_record_counter_dai;
    reg [4:0] select_in_record_total_dai;
    reg [3:0] select_in_record_positions;
    reg select_in_record_second;
    reg [11:0] select_in_record_back;
    reg select_in_record_group;
    reg select_in_record_both_groups;
    reg [1:0] select_in_record_other_total_dai;
    reg [1:0] select_in_record_gives;
    reg [1:0] select_in_record_nfi;
    reg [1:0] select_in_record_in_group;
    reg select_in_record_stale;
    reg [11:0] select_in_record_ticket;
    reg [7:0] select_in_record_received;
    reg [23:0] select_in_record_bundle_of;
    reg [7:0] select_in_record_filled;
    reg [3:0] select_in_record_stride;
    reg select_in_record_two_tbs;
    reg select_in_record_per_cbg;
    reg [31:0] select_in_record_owned;
    wire select_out_valid;
    wire [7:0] select_out_record_remaining;
    wire select_out_record_waiting;
    wire select_out_record_past;
    wire select_out_record_due;
    wire select_out_record_reached;
    wire select_out_record_carried;
    wire select_out_record_ends_occasion;
    wire [1:0] select_out_record_lends;
    wire [2:0] select_out_record_pri;
    wire [10:0] select_out_record_tag;
    wire select_out_record_one_shot;
    wire [2:0] select_out_record_index;
    wire select_out_record_sps;
    wire select_out_record_fallback;
    wire select_out_record_counted;
    wire select_out_record_lone;
    wire [3:0] select_out_record_cell;
    wire [5:0] select_out_record_row;
    wire [6:0] select_out_record_k1;
    wire [4:0] select_out_record_counter_dai;
    wire [4:0] select_out_record_total_dai;
    wire [3:0] select_out_record_positions;
    wire select_out_record_second;
    wire [11:0] select_out_record_back;
    wire select_out_record_group;
    wire select_out_record_both_groups;
    wire [1:0] select_out_record_other_total_dai;
    wire [1:0] select_out_record_gives;
    wire [1:0] select_out_record_nfi;
    wire [1:0] select_out_record_in_group;
    wire select_out_record_stale;
    wire [11:0] select_out_record_ticket;
    wire [7:0] select_out_record_received;
    wire [23:0] select_out_record_bundle_of;
    wire [7:0] select_out_record_filled;
    wire [3:0] select_out_record_stride;
    wire select_out_record_two_tbs;
    wire select_out_record_per_cbg;
    wire [31:0] select_out_record_owned;
    wire select_busy;
    reg dai_start;
    reg [3:0] dai_settings_last_cell;
    reg dai_settings_type1;
    reg dai_settings_enhanced;
    reg dai_settings_bundle_pucch;
    reg dai_settings_bundle_pusch;
    reg dai_settings_other_group_fields;
    reg dai_settings_ul_dai_per_group;
    reg [4:0] dai_settings_dai_mask;
    reg dai_settings_pri_match;
    reg dai_settings_interleave;
    reg dai_plan_full;
    reg dai_plan_short;
    reg dai_plan_plain;
    reg dai_plan_grouped;
    reg dai_plan_type3;
    reg [2:0] dai_plan_type3_index;
    reg dai_plan_spatial;
    reg dai_plan_ranked;
    reg dai_plan_may_shrink;
    reg [1:0] dai_plan_included;
    reg [1:0] dai_plan_checked;
    reg [1:0] dai_plan_nfi;
    reg dai_closing_0_forced;
    reg [4:0] dai_closing_0_field;
    reg dai_closing_0_omit_if_empty;
    reg dai_closing_1_forced;
    reg [4:0] dai_closing_1_field;
    reg dai_closing_1_omit_if_empty;
    reg dai_closing_2_forced;
    reg [4:0] dai_closing_2_field;
    reg dai_closing_2_omit_if_empty;
    reg dai_closing_3_forced;
    reg [4:0] dai_closing_3_field;
    reg dai_closing_3_omit_if_empty;
    wire [11:0] dai_extent_0_count;
    wire [11:0] dai_extent_0_size;
    wire [3:0] dai_extent_0_missed;
    wire [11:0] dai_extent_1_count;
    wire [11:0] dai_extent_1_size;
    wire [3:0] dai_extent_1_missed;
    wire [11:0] dai_extent_2_count;
    wire [11:0] dai_extent_2_size;
    wire [3:0] dai_extent_2_missed;
    wire [11:0] dai_extent_3_count;
    wire [11:0] dai_extent_3_size;
    wire [3:0] dai_extent_3_missed;
    wire dai_conflict;
    reg dai_in_valid;
    reg [7:0] dai_in_record_remaining;
    reg dai_in_record_waiting;
    reg dai_in_record_past;
    reg dai_in_record_due;
    reg dai_in_record_reached;
    reg dai_in_record_carried;
    reg dai_in_record_ends_occasion;
    reg [1:0] dai_in_record_lends;
    reg [2:0] dai_in_record_pri;
    reg [10:0] dai_in_record_tag;
    reg dai_in_record_one_shot;
    reg [2:0] dai_in_record_index;
    reg dai_in_record_sps;
    reg dai_in_record_fallback;
    reg dai_in_record_counted;
    reg dai_in_record_lone;
    reg [3:0] dai_in_record_cell;
    reg [5:0] dai_in_record_row;
    reg [6:0] dai_in_record_k1;
    reg [4:0] dai_in_record_counter_dai;
    reg [4:0] dai_in_record_total_dai;
    reg [3:0] dai_in_record_positions;
    reg dai_in_record_second;
    reg [11:0] dai_in_record_back;
    reg dai_in_record_group;
    reg dai_in_record_both_groups;
    reg [1:0] dai_in_record_other_total_dai;
    reg [1:0] dai_in_record_gives;
    reg [1:0] dai_in_record_nfi;
    reg [1:0] dai_in_record_in_group;
    reg dai_in_record_stale;
    reg [11:0] dai_in_record_ticket;
    reg [7:0] dai_in_record_received;
    reg [23:0] dai_in_record_bundle_of;
    reg [7:0] dai_in_record_filled;
    reg [3:0] dai_in_record_stride;
    reg dai_in_record_two_tbs;
    reg dai_in_record_per_cbg;
    reg [31:0] dai_in_record_owned;
    wire dai_out_valid;
    wire [7:0] dai_out_record_remaining;
    wire dai_out_record_waiting;
    wire dai_out_record_past;
    wire dai_out_record_due;
    wire dai_out_record_reached;
    wire dai_out_record_carried;
    wire dai_out_record_ends_occasion;
    wire [1:0] dai_out_record_lends;
    wire [2:0] dai_out_record_pri;
    wire [10:0] dai_out_record_tag;
    wire dai_out_record_one_shot;
    wire [2:0] dai_out_record_index;
    wire dai_out_record_sps;
    wire dai_out_record_fallback;
    wire dai_out_record_counted;
    wire dai_out_record_lone;
    wire [3:0] dai_out_record_cell;
    wire [5:0] dai_out_record_row;
    wire [6:0] dai_out_record_k1;
    wire [4:0] dai_out_record_counter_dai;
    wire [4:0] dai_out_record_total_dai;
    wire [3:0] dai_out_record_positions;
    wire dai_out_record_second;
    wire [11:0] dai_out_record_back;
    wire dai_out_record_group;
    wire dai_out_record_both_groups;
    wire [1:0] dai_out_record_other_total_dai;
    wire [1:0] dai_out_record_gives;
    wire [1:0] dai_out_record_nfi;
    wire [1:0] dai_out_record_in_group;
    wire dai_out_record_stale;
    wire [11:0] dai_out_record_ticket;
    wire [7:0] dai_out_record_received;
    wire [23:0] dai_out_record_bundle_of;
    wire [7:0] dai_out_record_filled;
    wire [3:0] dai_out_record_stride;
    wire dai_out_record_two_tbs;
    wire dai_out_record_per_cbg;
    wire [31:0] dai_out_record_owned;
    wire dai_busy;
    reg ledger_clear;
    reg ledger_start_survey;
    reg ledger_start_select;
    reg ledger_start_rank;
    reg ledger_start_size;
    reg ledger_start_place;
    reg ledger_start_send;
    reg ledger_good;
    reg ledger_in_valid;
    reg [7:0] ledger_in_record_remaining;
    reg ledger_in_record_waiting;
    reg ledger_in_record_past;
    reg ledger_in_record_due;
    reg ledger_in_record_reached;
    reg ledger_in_record_carried;
    reg ledger_in_record_ends_occasion;
    reg [1:0] ledger_in_record_lends;
    reg [2:0] ledger_in_record_pri;
    reg [10:0] ledger_in_record_tag;
    reg ledger_in_record_one_shot;
    reg [2:0] ledger_in_record_index;
    reg ledger_in_record_sps;
    reg ledger_in_record_fallback;
    reg ledger_in_record_counted;
    reg ledger_in_record_lone;
    reg [3:0] ledger_in_record_cell;
    reg [5:0] ledger_in_record_row;
    reg [6:0] ledger_in_record_k1;
    reg [4:0] ledger_in_record_counter_dai;
    reg [4:0] ledger_in_record_total_dai;
    reg [3:0] ledger_in_record_positions;
    reg ledger_in_record_second;
    reg [11:0] ledger_in_record_back;
    reg ledger_in_record_group;
    reg ledger_in_record_both_groups;
    reg [1:0] ledger_in_record_other_total_dai;
    reg [1:0] ledger_in_record_gives;
    reg [1:0] ledger_in_record_nfi;
    reg [1:0] ledger_in_record_in_group;
    reg ledger_in_record_stale;
    reg [11:0] ledger_in_record_ticket;
    reg [7:0] ledger_in_record_received;
    reg [23:0] ledger_in_record_bundle_of;
    reg [7:0] ledger_in_record_filled;
    reg [3:0] ledger_in_record_stride;
    reg ledger_in_record_two_tbs;
    reg ledger_in_record_per_cbg;
    reg [31:0] ledger_in_record_owned;
    wire ledger_keep;
    wire ledger_free;
    wire [7:0] ledger_out_record_remaining;
    wire ledger_out_record_waiting;
    wire ledger_out_record_past;
    wire ledger_out_record_due;
    wire ledger_out_record_reached;
    wire ledger_out_record_carried;
    wire ledger_out_record_ends_occasion;
    wire [1:0] ledger_out_record_lends;
    wire [2:0] ledger_out_record_pri;
    wire [10:0] ledger_out_record_tag;
    wire ledger_out_record_one_shot;
    wire [2:0] ledger_out_record_index;
    wire ledger_out_record_sps;
    wire ledger_out_record_fallback;
    wire ledger_out_record_counted;
    wire ledger_out_record_lone;
    wire [3:0] ledger_out_record_cell;
    wire [5:0] ledger_out_record_row;
    wire [6:0] ledger_out_record_k1;
    wire [4:0] ledger_out_record_counter_dai;
    wire [4:0] ledger_out_record_total_dai;
    wire [3:0] ledger_out_record_positions;
    wire ledger_out_record_second;
    wire [11:0] ledger_out_record_back;
    wire ledger_out_record_group;
    wire ledger_out_record_both_groups;
    wire [1:0] ledger_out_record_other_total_dai;
    wire [1:0] ledger_out_record_gives;
    wire [1:0] ledger_out_record_nfi;
    wire [1:0] ledger_out_record_in_group;
    wire ledger_out_record_stale;
    wire [11:0] ledger_out_record_ticket;
    wire [7:0] ledger_out_record_received;
    wire [23:0] ledger_out_record_bundle_of;
    wire [7:0] ledger_out_record_filled;
    wire [3:0] ledger_out_record_stride;
    wire ledger_out_record_two_tbs;
    wire ledger_out_record_per_cbg;
    wire [31:0] ledger_out_record_owned;
    reg ledger_received_has_process;
    reg [3:0] ledger_received_process_cell;
    reg [4:0] ledger_received_process_number;
    reg ledger_received_has_record;
    reg [11:0] ledger_received_ticket;
    reg [2:0] ledger_received_entry;
    reg [3:0] ledger_received_room;
    reg [7:0] ledger_received_wait;
    reg ledger_covered;
    reg [3:0] ledger_covered_process_cell;
    reg [4:0] ledger_covered_process_number;
    reg [3:0] ledger_process_cell;
    reg [4:0] ledger_process_number;
    wire ledger_standing_used;
    wire ledger_standing_fresh;
    wire ledger_standing_live;
    wire ledger_busy;
    reg sps_start_survey;
    reg sps_start_select;
    reg sps_start_rank;
    reg sps_start_size;
    reg sps_start_place;
    reg sps_start_send;
    reg sps_ranked;
    reg sps_short;
    reg [3:0] sps_last_cell;
    reg sps_count_valid;
    reg [7:0] sps_count_record_remaining;
    reg sps_count_record_waiting;
    reg sps_count_record_past;
    reg sps_count_record_due;
    reg sps_count_record_reached;
    reg sps_count_record_carried;
    reg sps_count_record_ends_occasion;
    reg [1:0] sps_count_record_lends;
    reg [2:0] sps_count_record_pri;
    reg [10:0] sps_count_record_tag;
    reg sps_count_record_one_shot;
    reg [2:0] sps_count_record_index;
    reg sps_count_record_sps;
    reg sps_count_record_fallback;
    reg sps_count_record_counted;
    reg sps_count_record_lone;
    reg [3:0] sps_count_record_cell;
    reg [5:0] sps_count_record_row;
    reg [6:0] sps_count_record_k1;
    reg [4:0] sps_count_record_counter_dai;
    reg [4:0] sps_count_record_total_dai;
    reg [3:0] sps_count_record_positions;
    reg sps_count_record_second;
    reg [11:0] sps_count_record_back;
    reg sps_count_record_group;
    reg sps_count_record_both_groups;
    reg [1:0] sps_count_record_other_total_dai;
    reg [1:0] sps_count_record_gives;
    reg [1:0] sps_count_record_nfi;
    reg [1:0] sps_count_record_in_group;
    reg sps_count_record_stale;
    reg [11:0] sps_count_record_ticket;
    reg [7:0] sps_count_record_received;
    reg [23:0] sps_count_record_bundle_of;
    reg [7:0] sps_count_record_filled;
    reg [3:0] sps_count_record_stride;
    reg sps_count_record_two_tbs;
    reg sps_count_record_per_cbg;
    reg [31:0] sps_count_record_owned;
    reg sps_take_valid;
    reg [7:0] sps_take_record_remaining;
    reg sps_take_record_waiting;
    reg sps_take_record_past;
    reg sps_take_record_due;
    reg sps_take_record_reached;
    reg sps_take_record_carried;
    reg sps_take_record_ends_occasion;
    reg [1:0] sps_take_record_lends;
    reg [2:0] sps_take_record_pri;
    reg [10:0] sps_take_record_tag;
    reg sps_take_record_one_shot;
    reg [2:0] sps_take_record_index;
    reg sps_take_record_sps;
    reg sps_take_record_fallback;
    reg sps_take_record_counted;
    reg sps_take_record_lone;
    reg [3:0] sps_take_record_cell;
    reg [5:0] sps_take_record_row;
    reg [6:0] sps_take_record_k1;
    reg [4:0] sps_take_record_counter_dai;
    reg [4:0] sps_take_record_total_dai;
    reg [3:0] sps_take_record_positions;
    reg sps_take_record_second;
    reg [11:0] sps_take_record_back;
    reg sps_take_record_group;
    reg sps_take_record_both_groups;
    reg [1:0] sps_take_record_other_total_dai;
    reg [1:0] sps_take_record_gives;
    reg [1:0] sps_take_record_nfi;
    reg [1:0] sps_take_record_in_group;
    reg sps_take_record_stale;
    reg [11:0] sps_take_record_ticket;
    reg [7:0] sps_take_record_received;
    reg [23:0] sps_take_record_bundle_of;
    reg [7:0] sps_take_record_filled;
    reg [3:0] sps_take_record_stride;
    reg sps_take_record_two_tbs;
    reg sps_take_record_per_cbg;
    reg [31:0] sps_take_record_owned;
    wire [12:0] sps_place;
    wire [12:0] sps_total;
    wire sps_busy;
    reg type1_clear;
    reg type1_load_valid;
    reg [3:0] type1_load_table;
    reg [16:0] type1_load_address;
    reg [31:0] type1_load_word;
    reg [3:0] type1_settings_last_cell;
    reg type1_settings_type1;
    reg type1_settings_enhanced;
    reg type1_settings_bundle_pucch;
    reg type1_settings_bundle_pusch;
    reg type1_settings_other_group_fields;
    reg type1_settings_ul_dai_per_group;
    reg [4:0] type1_settings_dai_mask;
    reg type1_settings_pri_match;
    reg type1_settings_interleave;
    reg type1_plan_full;
    reg type1_plan_short;
    reg type1_plan_plain;
    reg type1_plan_grouped;
    reg type1_plan_type3;
    reg [2:0] type1_plan_type3_index;
    reg type1_plan_spatial;
    reg type1_plan_ranked;
    reg type1_plan_may_shrink;
    reg [1:0] type1_plan_included;
    reg [1:0] type1_plan_checked;
    reg [1:0] type1_plan_nfi;
    reg type1_start_survey;
    reg type1_start_select;
    reg type1_start_rank;
    reg type1_start_size;
    reg type1_start_place;
    reg type1_start_send;
    reg [23:0] type1_gap;
    reg [7:0] type1_ahead;
    reg type1_abort;
    reg type1_in_valid;
    wire type1_in_ready;
    reg [7:0] type1_in_record_remaining;
    reg type1_in_record_waiting;
    reg type1_in_record_past;
    reg type1_in_record_due;
    reg type1_in_record_reached;
    reg type1_in_record_carried;
    reg type1_in_record_ends_occasion;
    reg [1:0] type1_in_record_lends;
    reg [2:0] type1_in_record_pri;
    reg [10:0] type1_in_record_tag;
    reg type1_in_record_one_shot;
    reg [2:0] type1_in_record_index;
    reg type1_in_record_sps;
    reg type1_in_record_fallback;
    reg type1_in_record_counted;
    reg type1_in_record_lone;
    reg [3:0] type1_in_record_cell;
    reg [5:0] type1_in_record_row;
    reg [6:0] type1_in_record_k1;
    reg [4:0] type1_in_record_counter_dai;
    reg [4:0] type1_in_record_total_dai;
    reg [3:0] type1_in_record_positions;
    reg type1_in_record_second;
    reg [11:0] type1_in_record_back;
    reg type1_in_record_group;
    reg type1_in_record_both_groups;
    reg [1:0] type1_in_record_other_total_dai;
    reg [1:0] type1_in_record_gives;
    reg [1:0] type1_in_record_nfi;
    reg [1:0] type1_in_record_in_group;
    reg type1_in_record_stale;
    reg [11:0] type1_in_record_ticket;
    reg [7:0] type1_in_record_received;
    reg [23:0] type1_in_record_bundle_of;
    reg [7:0] type1_in_record_filled;
    reg [3:0] type1_in_record_stride;
    reg type1_in_record_two_tbs;
    reg type1_in_record_per_cbg;
    reg [31:0] type1_in_record_owned;
    reg [7:0] type1_in_acks_first_tb;
    reg [7:0] type1_in_acks_second_tb;
    reg [3:0] type1_in_acks_received_bits;
    wire type1_piece_valid;
    wire type1_piece_append;
    wire [3:0] type1_piece_section;
    wire [12:0] type1_piece_index;
    wire [4:0] type1_piece_width;
    wire [15:0] type1_piece_bits;
    wire type1_missing;
    wire type1_busy;
    reg type2_load_valid;
    reg [3:0] type2_load_table;
    reg [16:0] type2_load_address;
    reg [31:0] type2_load_word;
    reg type2_interleave;
    reg type2_plan_full;
    reg type2_plan_short;
    reg type2_plan_plain;
    reg type2_plan_grouped;
    reg type2_plan_type3;
    reg [2:0] type2_plan_type3_index;
    reg type2_plan_spatial;
    reg type2_plan_ranked;
    reg type2_plan_may_shrink;
    reg [1:0] type2_plan_included;
    reg [1:0] type2_plan_checked;
    reg [1:0] type2_plan_nfi;
    reg type2_size;
    reg [11:0] type2_extent_0_count;
    reg [11:0] type2_extent_0_size;
    reg [3:0] type2_extent_0_missed;
    reg [11:0] type2_extent_1_count;
    reg [11:0] type2_extent_1_size;
    reg [3:0] type2_extent_1_missed;
    reg [11:0] type2_extent_2_count;
    reg [11:0] type2_extent_2_size;
    reg [3:0] type2_extent_2_missed;
    reg [11:0] type2_extent_3_count;
    reg [11:0] type2_extent_3_size;
    reg [3:0] type2_extent_3_missed;
    reg [12:0] type2_sps_total;
    reg [12:0] type2_sps_place;
    reg type2_in_valid;
    reg [7:0] type2_in_record_remaining;
    reg type2_in_record_waiting;
    reg type2_in_record_past;
    reg type2_in_record_due;
    reg type2_in_record_reached;
    reg type2_in_record_carried;
    reg type2_in_record_ends_occasion;
    reg [1:0] type2_in_record_lends;
    reg [2:0] type2_in_record_pri;
    reg [10:0] type2_in_record_tag;
    reg type2_in_record_one_shot;
    reg [2:0] type2_in_record_index;
    reg type2_in_record_sps;
    reg type2_in_record_fallback;
    reg type2_in_record_counted;
    reg type2_in_record_lone;
    reg [3:0] type2_in_record_cell;
    reg [5:0] type2_in_record_row;
    reg [6:0] type2_in_record_k1;
    reg [4:0] type2_in_record_counter_dai;
    reg [4:0] type2_in_record_total_dai;
    reg [3:0] type2_in_record_positions;
    reg type2_in_record_second;
    reg [11:0] type2_in_record_back;
    reg type2_in_record_group;
    reg type2_in_record_both_groups;
    reg [1:0] type2_in_record_other_total_dai;
    reg [1:0] type2_in_record_gives;
    reg [1:0] type2_in_record_nfi;
    reg [1:0] type2_in_record_in_group;
    reg type2_in_record_stale;
    reg [11:0] type2_in_record_ticket;
    reg [7:0] type2_in_record_received;
    reg [23:0] type2_in_record_bundle_of;
    reg [7:0] type2_in_record_filled;
    reg [3:0] type2_in_record_stride;
    reg type2_in_record_two_tbs;
    reg type2_in_record_per_cbg;
    reg [31:0] type2_in_record_owned;
    reg [7:0] type2_in_acks_first_tb;
    reg [7:0] type2_in_acks_second_tb;
    reg [3:0] type2_in_acks_received_bits;
    wire type2_piece_valid;
    wire type2_piece_append;
    wire [3:0] type2_piece_section;
    wire [12:0] type2_piece_index;
    wire [4:0] type2_piece_width;
    wire [15:0] type2_piece_bits;
    wire [3:0] type2_missed;
    wire type2_busy;
    reg type3_load_valid;
    reg [3:0] type3_load_table;
    reg [16:0] type3_load_address;
    reg [31:0] type3_load_word;
    reg [3:0] type3_last_cell;
    reg type3_plan_full;
    reg type3_plan_short;
    reg type3_plan_plain;
    reg type3_plan_grouped;
    reg type3_plan_type3;
    reg [2:0] type3_plan_type3_index;
    reg type3_plan_spatial;
    reg type3_plan_ranked;
    reg type3_plan_may_shrink;
    reg [1:0] type3_plan_included;
    reg [1:0] type3_plan_checked;
    reg [1:0] type3_plan_nfi;
    reg type3_size;
    wire [3:0] type3_process_cell;
    wire [4:0] type3_process_number;
    reg type3_standing_used;
    reg type3_standing_fresh;
    reg type3_standing_live;
    reg [1:0] type3_outcome_ack;
    reg [1:0] type3_outcome_ndi;
    reg type3_outcome_two_tbs;
    reg [7:0] type3_outcome_cbg_0;
    reg [3:0] type3_outcome_cbg_1;
    reg type3_is_known;
    wire type3_covered;
    wire [3:0] type3_covered_process_cell;
    wire [4:0] type3_covered_process_number;
    wire type3_piece_valid;
    wire type3_piece_append;
    wire [3:0] type3_piece_section;
    wire [12:0] type3_piece_index;
    wire [4:0] type3_piece_width;
    wire [15:0] type3_piece_bits;
    wire type3_busy;
    reg placer_clear;
    reg placer_piece_valid;
    reg placer_piece_append;
    reg [3:0] placer_piece_section;
    reg [12:0] placer_piece_index;
    reg [4:0] placer_piece_width;
    reg [15:0] placer_piece_bits;
    wire [10:0] placer_length;
    wire placer_too_long;
    wire placer_collision;
    reg [5:0] placer_word_index;
    wire [31:0] placer_word;
    wire placer_busy;
    reg forecaster_clear;
    reg forecaster_any_due;
    reg forecaster_type3;
    reg forecaster_valid;
    reg [7:0] forecaster_record_remaining;
    reg forecaster_record_waiting;
    reg forecaster_record_past;
    reg forecaster_record_due;
    reg forecaster_record_reached;
    reg forecaster_record_carried;
    reg forecaster_record_ends_occasion;
    reg [1:0] forecaster_record_lends;
    reg [2:0] forecaster_record_pri;
    reg [10:0] forecaster_record_tag;
    reg forecaster_record_one_shot;
    reg [2:0] forecaster_record_index;
    reg forecaster_record_sps;
    reg forecaster_record_fallback;
    reg forecaster_record_counted;
    reg forecaster_record_lone;
    reg [3:0] forecaster_record_cell;
    reg [5:0] forecaster_record_row;
    reg [6:0] forecaster_record_k1;
    reg [4:0] forecaster_record_counter_dai;
    reg [4:0] forecaster_record_total_dai;
    reg [3:0] forecaster_record_positions;
    reg forecaster_record_second;
    reg [11:0] forecaster_record_back;
    reg forecaster_record_group;
    reg forecaster_record_both_groups;
    reg [1:0] forecaster_record_other_total_dai;
    reg [1:0] forecaster_record_gives;
    reg [1:0] forecaster_record_nfi;
    reg [1:0] forecaster_record_in_group;
    reg forecaster_record_stale;
    reg [11:0] forecaster_record_ticket;
    reg [7:0] forecaster_record_received;
    reg [23:0] forecaster_record_bundle_of;
    reg [7:0] forecaster_record_filled;
    reg [3:0] forecaster_record_stride;
    reg forecaster_record_two_tbs;
    reg forecaster_record_per_cbg;
    reg [31:0] forecaster_record_owned;
    reg [7:0] forecaster_acks_first_tb;
    reg [7:0] forecaster_acks_second_tb;
    reg [3:0] forecaster_acks_received_bits;
    reg [3:0] forecaster_missed;
    reg [4:0] forecaster_width;
    reg [10:0] forecaster_length;
    wire [31:0] forecaster_word;
    reg sender_start;
    reg sender_halt_no_tables;
    reg sender_halt_bad_packet;
    reg sender_halt_store_full;
    reg sender_faults_too_long;
    reg sender_faults_bad_occasion;
    reg sender_faults_bad_total_dai;
    reg [10:0] sender_length;
    reg sender_type3;
    reg sender_is_query;
    reg [31:0] sender_forecast;
    reg sender_stray_result;
    wire sender_good;
    wire [5:0] sender_word_index;
    reg [31:0] sender_word;
    wire sender_out_valid;
    reg sender_out_ready;
    wire sender_out_last;
    wire [31:0] sender_out_word;
    wire [10:0] sender_out_status_length;
    wire sender_out_status_type3;
    wire sender_out_status_forecast;
    wire sender_out_status_stray_result;
    wire sender_out_status_no_tables;
    wire sender_out_status_bad_packet;
    wire sender_out_status_store_full;
    wire sender_out_status_too_long;
    wire sender_out_status_bad_occasion;
    wire sender_out_status_bad_total_dai;
    wire sender_out_status_early_type3;
    wire sender_busy;

    harq_parser parser (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(parser_valid),
        .ready(parser_ready),
        .last(parser_last),
        .word(parser_word),
        .clear(parser_clear),
        .loader_start(parser_loader_start),
        .loader_valid(parser_loader_valid),
        .loader_ready(parser_loader_ready),
        .loader_expects_last(parser_loader_expects_last),
        .loader_done(parser_loader_done),
        .loader_bad(parser_loader_bad),
        .ingest_start(parser_ingest_start),
        .ingest_valid(parser_ingest_valid),
        .ingest_ready(parser_ingest_ready),
        .ingest_expects_last(parser_ingest_expects_last),
        .ingest_done(parser_ingest_done),
        .ingest_bad(parser_ingest_bad),
        .result_valid(parser_result_valid),
        .is_sps(parser_is_sps),
        .is_query(parser_is_query),
        .is_extended(parser_is_extended),
        .no_room(parser_no_room),
        .request_advance(parser_request_advance),
        .request_report(parser_request_report),
        .request_answer(parser_request_answer),
        .request_slot(parser_request_slot),
        .request_ahead(parser_request_ahead),
        .report_trigger_pusch(parser_report_trigger_pusch),
        .report_trigger_has_ul_dai(parser_report_trigger_has_ul_dai),
        .report_trigger_ul_dai_0(parser_report_trigger_ul_dai_0),
        .report_trigger_ul_dai_1(parser_report_trigger_ul_dai_1),
        .report_trigger_ahead(parser_report_trigger_ahead),
        .done(parser_done),
        .halt_no_tables(parser_halt_no_tables),
        .halt_bad_packet(parser_halt_bad_packet),
        .halt_store_full(parser_halt_store_full)
    );

    harq_loader loader (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(loader_start),
        .valid(loader_valid),
        .word(loader_word),
        .reader_ready(loader_reader_ready),
        .reader_expects_last(loader_reader_expects_last),
        .reader_done(loader_reader_done),
        .reader_bad(loader_reader_bad),
        .load_valid(loader_load_valid),
        .load_table(loader_load_table),
        .load_address(loader_load_address),
        .load_word(loader_load_word)
    );

    harq_settings settings (
        .aclk(aclk),
        .load_valid(settings_load_valid),
        .load_table(settings_load_table),
        .load_address(settings_load_address),
        .load_word(settings_load_word),
        .address(settings_address),
        .word_last_cell(settings_word_last_cell),
        .word_type1(settings_word_type1),
        .word_enhanced(settings_word_enhanced),
        .word_bundle_pucch(settings_word_bundle_pucch),
        .word_bundle_pusch(settings_word_bundle_pusch),
        .word_other_group_fields(settings_word_other_group_fields),
        .word_ul_dai_per_group(settings_word_ul_dai_per_group),
        .word_dai_mask(settings_word_dai_mask),
        .word_pri_match(settings_word_pri_match),
        .word_interleave(settings_word_interleave)
    );

    harq_ingest ingest (
        .aclk(aclk),
        .aresetn(aresetn),
        .load_valid(ingest_load_valid),
        .load_table(ingest_load_table),
        .load_address(ingest_load_address),
        .load_word(ingest_load_word),
        .settings_last_cell(ingest_settings_last_cell),
        .settings_type1(ingest_settings_type1),
        .settings_enhanced(ingest_settings_enhanced),
        .settings_bundle_pucch(ingest_settings_bundle_pucch),
        .settings_bundle_pusch(ingest_settings_bundle_pusch),
        .settings_other_group_fields(ingest_settings_other_group_fields),
        .settings_ul_dai_per_group(ingest_settings_ul_dai_per_group),
        .settings_dai_mask(ingest_settings_dai_mask),
        .settings_pri_match(ingest_settings_pri_match),
        .settings_interleave(ingest_settings_interleave),
        .start(ingest_start),
        .is_sps(ingest_is_sps),
        .is_extended(ingest_is_extended),
        .ticket(ingest_ticket),
        .valid(ingest_valid),
        .word(ingest_word),
        .reader_ready(ingest_reader_ready),
        .reader_expects_last(ingest_reader_expects_last),
        .reader_done(ingest_reader_done),
        .reader_bad(ingest_reader_bad),
        .record_remaining(ingest_record_remaining),
        .record_waiting(ingest_record_waiting),
        .record_past(ingest_record_past),
        .record_due(ingest_record_due),
        .record_reached(ingest_record_reached),
        .record_carried(ingest_record_carried),
        .record_ends_occasion(ingest_record_ends_occasion),
        .record_lends(ingest_record_lends),
        .record_pri(ingest_record_pri),
        .record_tag(ingest_record_tag),
        .record_one_shot(ingest_record_one_shot),
        .record_index(ingest_record_index),
        .record_sps(ingest_record_sps),
        .record_fallback(ingest_record_fallback),
        .record_counted(ingest_record_counted),
        .record_lone(ingest_record_lone),
        .record_cell(ingest_record_cell),
        .record_row(ingest_record_row),
        .record_k1(ingest_record_k1),
        .record_counter_dai(ingest_record_counter_dai),
        .record_total_dai(ingest_record_total_dai),
        .record_positions(ingest_record_positions),
        .record_second(ingest_record_second),
        .record_back(ingest_record_back),
        .record_group(ingest_record_group),
        .record_both_groups(ingest_record_both_groups),
        .record_other_total_dai(ingest_record_other_total_dai),
        .record_gives(ingest_record_gives),
        .record_nfi(ingest_record_nfi),
        .record_in_group(ingest_record_in_group),
        .record_stale(ingest_record_stale),
        .record_ticket(ingest_record_ticket),
        .record_received(ingest_record_received),
        .record_bundle_of(ingest_record_bundle_of),
        .record_filled(ingest_record_filled),
        .record_stride(ingest_record_stride),
        .record_two_tbs(ingest_record_two_tbs),
        .record_per_cbg(ingest_record_per_cbg),
        .record_owned(ingest_record_owned),
        .has_record(ingest_has_record),
        .arriving(ingest_arriving),
        .arrival_to_has_process(ingest_arrival_to_has_process),
        .arrival_to_process_cell(ingest_arrival_to_process_cell),
        .arrival_to_process_number(ingest_arrival_to_process_number),
        .arrival_to_has_record(ingest_arrival_to_has_record),
        .arrival_to_ticket(ingest_arrival_to_ticket),
        .arrival_to_entry(ingest_arrival_to_entry),
        .arrival_to_room(ingest_arrival_to_room),
        .arrival_to_wait(ingest_arrival_to_wait),
        .arrival_pdsch_tbs(ingest_arrival_pdsch_tbs),
        .arrival_pdsch_ack(ingest_arrival_pdsch_ack),
        .arrival_pdsch_ndi(ingest_arrival_pdsch_ndi),
        .arrival_pdsch_cbg_0(ingest_arrival_pdsch_cbg_0),
        .arrival_pdsch_cbg_1(ingest_arrival_pdsch_cbg_1),
        .arrival_pdsch_cbgs_0(ingest_arrival_pdsch_cbgs_0),
        .arrival_pdsch_cbgs_1(ingest_arrival_pdsch_cbgs_1),
        .arrival_pdsch_pending(ingest_arrival_pdsch_pending),
        .release_valid(ingest_release_valid),
        .release_cell(ingest_release_cell),
        .release_index(ingest_release_index),
        .release_k1(ingest_release_k1)
    );

    harq_late late (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(late_in_valid),
        .word(late_word),
        .last_cell(late_last_cell),
        .looking(late_looking),
        .process_cell(late_process_cell),
        .process_number(late_process_number),
        .held_outcome_ack(late_held_outcome_ack),
        .held_outcome_ndi(late_held_outcome_ndi),
        .held_outcome_two_tbs(late_held_outcome_two_tbs),
        .held_outcome_cbg_0(late_held_outcome_cbg_0),
        .held_outcome_cbg_1(late_held_outcome_cbg_1),
        .held_pending(late_held_pending),
        .held_has_cbgs(late_held_has_cbgs),
        .held_room(late_held_room),
        .held_ticket(late_held_ticket),
        .held_entry(late_held_entry),
        .held_known_from(late_held_known_from),
        .standing_used(late_standing_used),
        .standing_fresh(late_standing_fresh),
        .standing_live(late_standing_live),
        .out_valid(late_out_valid),
        .arrival_to_has_process(late_arrival_to_has_process),
        .arrival_to_process_cell(late_arrival_to_process_cell),
        .arrival_to_process_number(late_arrival_to_process_number),
        .arrival_to_has_record(late_arrival_to_has_record),
        .arrival_to_ticket(late_arrival_to_ticket),
        .arrival_to_entry(late_arrival_to_entry),
        .arrival_to_room(late_arrival_to_room),
        .arrival_to_wait(late_arrival_to_wait),
        .arrival_pdsch_tbs(late_arrival_pdsch_tbs),
        .arrival_pdsch_ack(late_arrival_pdsch_ack),
        .arrival_pdsch_ndi(late_arrival_pdsch_ndi),
        .arrival_pdsch_cbg_0(late_arrival_pdsch_cbg_0),
        .arrival_pdsch_cbg_1(late_arrival_pdsch_cbg_1),
        .arrival_pdsch_cbgs_0(late_arrival_pdsch_cbgs_0),
        .arrival_pdsch_cbgs_1(late_arrival_pdsch_cbgs_1),
        .arrival_pdsch_pending(late_arrival_pdsch_pending),
        .stray(late_stray),
        .forget_strays(late_forget_strays)
    );

    harq_verdict verdict (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(verdict_valid),
        .arrival_to_has_process(verdict_arrival_to_has_process),
        .arrival_to_process_cell(verdict_arrival_to_process_cell),
        .arrival_to_process_number(verdict_arrival_to_process_number),
        .arrival_to_has_record(verdict_arrival_to_has_record),
        .arrival_to_ticket(verdict_arrival_to_ticket),
        .arrival_to_entry(verdict_arrival_to_entry),
        .arrival_to_room(verdict_arrival_to_room),
        .arrival_to_wait(verdict_arrival_to_wait),
        .arrival_pdsch_tbs(verdict_arrival_pdsch_tbs),
        .arrival_pdsch_ack(verdict_arrival_pdsch_ack),
        .arrival_pdsch_ndi(verdict_arrival_pdsch_ndi),
        .arrival_pdsch_cbg_0(verdict_arrival_pdsch_cbg_0),
        .arrival_pdsch_cbg_1(verdict_arrival_pdsch_cbg_1),
        .arrival_pdsch_cbgs_0(verdict_arrival_pdsch_cbgs_0),
        .arrival_pdsch_cbgs_1(verdict_arrival_pdsch_cbgs_1),
        .arrival_pdsch_pending(verdict_arrival_pdsch_pending),
        .reception_to_has_process(verdict_reception_to_has_process),
        .reception_to_process_cell(verdict_reception_to_process_cell),
        .reception_to_process_number(verdict_reception_to_process_number),
        .reception_to_has_record(verdict_reception_to_has_record),
        .reception_to_ticket(verdict_reception_to_ticket),
        .reception_to_entry(verdict_reception_to_entry),
        .reception_to_room(verdict_reception_to_room),
        .reception_to_wait(verdict_reception_to_wait),
        .reception_outcome_ack(verdict_reception_outcome_ack),
        .reception_outcome_ndi(verdict_reception_outcome_ndi),
        .reception_outcome_two_tbs(verdict_reception_outcome_two_tbs),
        .reception_outcome_cbg_0(verdict_reception_outcome_cbg_0),
        .reception_outcome_cbg_1(verdict_reception_outcome_cbg_1),
        .reception_pending(verdict_reception_pending),
        .reception_cbgs(verdict_reception_cbgs)
    );

    harq_processes processes (
        .aclk(aclk),
        .clear(processes_clear),
        .advance(processes_advance),
        .elapsed(processes_elapsed),
        .ahead(processes_ahead),
        .reception_to_has_process(processes_reception_to_has_process),
        .reception_to_process_cell(processes_reception_to_process_cell),
        .reception_to_process_number(processes_reception_to_process_number),
        .reception_to_has_record(processes_reception_to_has_record),
        .reception_to_ticket(processes_reception_to_ticket),
        .reception_to_entry(processes_reception_to_entry),
        .reception_to_room(processes_reception_to_room),
        .reception_to_wait(processes_reception_to_wait),
        .reception_outcome_ack(processes_reception_outcome_ack),
        .reception_outcome_ndi(processes_reception_outcome_ndi),
        .reception_outcome_two_tbs(processes_reception_outcome_two_tbs),
        .reception_outcome_cbg_0(processes_reception_outcome_cbg_0),
        .reception_outcome_cbg_1(processes_reception_outcome_cbg_1),
        .reception_pending(processes_reception_pending),
        .reception_cbgs(processes_reception_cbgs),
        .process_cell(processes_process_cell),
        .process_number(processes_process_number),
        .held_outcome_ack(processes_held_outcome_ack),
        .held_outcome_ndi(processes_held_outcome_ndi),
        .held_outcome_two_tbs(processes_held_outcome_two_tbs),
        .held_outcome_cbg_0(processes_held_outcome_cbg_0),
        .held_outcome_cbg_1(processes_held_outcome_cbg_1),
        .held_pending(processes_held_pending),
        .held_has_cbgs(processes_held_has_cbgs),
        .held_room(processes_held_room),
        .held_ticket(processes_held_ticket),
        .held_entry(processes_held_entry),
        .held_known_from(processes_held_known_from),
        .is_known(processes_is_known)
    );

    harq_marks marks (
        .aclk(aclk),
        .aresetn(aresetn),
        .type1(marks_type1),
        .spatial(marks_spatial),
        .reception_to_has_process(marks_reception_to_has_process),
        .reception_to_process_cell(marks_reception_to_process_cell),
        .reception_to_process_number(marks_reception_to_process_number),
        .reception_to_has_record(marks_reception_to_has_record),
        .reception_to_ticket(marks_reception_to_ticket),
        .reception_to_entry(marks_reception_to_entry),
        .reception_to_room(marks_reception_to_room),
        .reception_to_wait(marks_reception_to_wait),
        .reception_outcome_ack(marks_reception_outcome_ack),
        .reception_outcome_ndi(marks_reception_outcome_ndi),
        .reception_outcome_two_tbs(marks_reception_outcome_two_tbs),
        .reception_outcome_cbg_0(marks_reception_outcome_cbg_0),
        .reception_outcome_cbg_1(marks_reception_outcome_cbg_1),
        .reception_pending(marks_reception_pending),
        .reception_cbgs(marks_reception_cbgs),
        .ready(marks_ready),
        .in_valid(marks_in_valid),
        .in_record_remaining(marks_in_record_remaining),
        .in_record_waiting(marks_in_record_waiting),
        .in_record_past(marks_in_record_past),
        .in_record_due(marks_in_record_due),
        .in_record_reached(marks_in_record_reached),
        .in_record_carried(marks_in_record_carried),
        .in_record_ends_occasion(marks_in_record_ends_occasion),
        .in_record_lends(marks_in_record_lends),
        .in_record_pri(marks_in_record_pri),
        .in_record_tag(marks_in_record_tag),
        .in_record_one_shot(marks_in_record_one_shot),
        .in_record_index(marks_in_record_index),
        .in_record_sps(marks_in_record_sps),
        .in_record_fallback(marks_in_record_fallback),
        .in_record_counted(marks_in_record_counted),
        .in_record_lone(marks_in_record_lone),
        .in_record_cell(marks_in_record_cell),
        .in_record_row(marks_in_record_row),
        .in_record_k1(marks_in_record_k1),
        .in_record_counter_dai(marks_in_record_counter_dai),
        .in_record_total_dai(marks_in_record_total_dai),
        .in_record_positions(marks_in_record_positions),
        .in_record_second(marks_in_record_second),
        .in_record_back(marks_in_record_back),
        .in_record_group(marks_in_record_group),
        .in_record_both_groups(marks_in_record_both_groups),
        .in_record_other_total_dai(marks_in_record_other_total_dai),
        .in_record_gives(marks_in_record_gives),
        .in_record_nfi(marks_in_record_nfi),
        .in_record_in_group(marks_in_record_in_group),
        .in_record_stale(marks_in_record_stale),
        .in_record_ticket(marks_in_record_ticket),
        .in_record_received(marks_in_record_received),
        .in_record_bundle_of(marks_in_record_bundle_of),
        .in_record_filled(marks_in_record_filled),
        .in_record_stride(marks_in_record_stride),
        .in_record_two_tbs(marks_in_record_two_tbs),
        .in_record_per_cbg(marks_in_record_per_cbg),
        .in_record_owned(marks_in_record_owned),
        .out_valid(marks_out_valid),
        .out_record_remaining(marks_out_record_remaining),
        .out_record_waiting(marks_out_record_waiting),
        .out_record_past(marks_out_record_past),
        .out_record_due(marks_out_record_due),
        .out_record_reached(marks_out_record_reached),
        .out_record_carried(marks_out_record_carried),
        .out_record_ends_occasion(marks_out_record_ends_occasion),
        .out_record_lends(marks_out_record_lends),
        .out_record_pri(marks_out_record_pri),
        .out_record_tag(marks_out_record_tag),
        .out_record_one_shot(marks_out_record_one_shot),
        .out_record_index(marks_out_record_index),
        .out_record_sps(marks_out_record_sps),
        .out_record_fallback(marks_out_record_fallback),
        .out_record_counted(marks_out_record_counted),
        .out_record_lone(marks_out_record_lone),
        .out_record_cell(marks_out_record_cell),
        .out_record_row(marks_out_record_row),
        .out_record_k1(marks_out_record_k1),
        .out_record_counter_dai(marks_out_record_counter_dai),
        .out_record_total_dai(marks_out_record_total_dai),
        .out_record_positions(marks_out_record_positions),
        .out_record_second(marks_out_record_second),
        .out_record_back(marks_out_record_back),
        .out_record_group(marks_out_record_group),
        .out_record_both_groups(marks_out_record_both_groups),
        .out_record_other_total_dai(marks_out_record_other_total_dai),
        .out_record_gives(marks_out_record_gives),
        .out_record_nfi(marks_out_record_nfi),
        .out_record_in_group(marks_out_record_in_group),
        .out_record_stale(marks_out_record_stale),
        .out_record_ticket(marks_out_record_ticket),
        .out_record_received(marks_out_record_received),
        .out_record_bundle_of(marks_out_record_bundle_of),
        .out_record_filled(marks_out_record_filled),
        .out_record_stride(marks_out_record_stride),
        .out_record_two_tbs(marks_out_record_two_tbs),
        .out_record_per_cbg(marks_out_record_per_cbg),
        .out_record_owned(marks_out_record_owned),
        .acks_first_tb(marks_acks_first_tb),
        .acks_second_tb(marks_acks_second_tb),
        .acks_received_bits(marks_acks_received_bits),
        .busy(marks_busy)
    );

    harq_sequencer sequencer (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(sequencer_clear),
        .request_advance(sequencer_request_advance),
        .request_report(sequencer_request_report),
        .request_answer(sequencer_request_answer),
        .request_slot(sequencer_request_slot),
        .request_ahead(sequencer_request_ahead),
        .busy(sequencer_busy),
        .done(sequencer_done),
        .start_survey(sequencer_start_survey),
        .start_select(sequencer_start_select),
        .start_rank(sequencer_start_rank),
        .start_size(sequencer_start_size),
        .start_place(sequencer_start_place),
        .start_send(sequencer_start_send),
        .during_survey(sequencer_during_survey),
        .during_select(sequencer_during_select),
        .during_rank(sequencer_during_rank),
        .during_size(sequencer_during_size),
        .during_place(sequencer_during_place),
        .during_send(sequencer_during_send),
        .gap(sequencer_gap),
        .elapsed(sequencer_elapsed),
        .horizon(sequencer_horizon)
    );

    harq_store store (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(store_clear),
        .append(store_append),
        .keep(store_keep),
        .free(store_free),
        .record_remaining(store_record_remaining),
        .record_waiting(store_record_waiting),
        .record_past(store_record_past),
        .record_due(store_record_due),
        .record_reached(store_record_reached),
        .record_carried(store_record_carried),
        .record_ends_occasion(store_record_ends_occasion),
        .record_lends(store_record_lends),
        .record_pri(store_record_pri),
        .record_tag(store_record_tag),
        .record_one_shot(store_record_one_shot),
        .record_index(store_record_index),
        .record_sps(store_record_sps),
        .record_fallback(store_record_fallback),
        .record_counted(store_record_counted),
        .record_lone(store_record_lone),
        .record_cell(store_record_cell),
        .record_row(store_record_row),
        .record_k1(store_record_k1),
        .record_counter_dai(store_record_counter_dai),
        .record_total_dai(store_record_total_dai),
        .record_positions(store_record_positions),
        .record_second(store_record_second),
        .record_back(store_record_back),
        .record_group(store_record_group),
        .record_both_groups(store_record_both_groups),
        .record_other_total_dai(store_record_other_total_dai),
        .record_gives(store_record_gives),
        .record_nfi(store_record_nfi),
        .record_in_group(store_record_in_group),
        .record_stale(store_record_stale),
        .record_ticket(store_record_ticket),
        .record_received(store_record_received),
        .record_bundle_of(store_record_bundle_of),
        .record_filled(store_record_filled),
        .record_stride(store_record_stride),
        .record_two_tbs(store_record_two_tbs),
        .record_per_cbg(store_record_per_cbg),
        .record_owned(store_record_owned),
        .ticket(store_ticket),
        .full(store_full),
        .walk(store_walk),
        .rewrite(store_rewrite),
        .out_valid(store_out_valid),
        .out_ready(store_out_ready),
        .out_record_remaining(store_out_record_remaining),
        .out_record_waiting(store_out_record_waiting),
        .out_record_past(store_out_record_past),
        .out_record_due(store_out_record_due),
        .out_record_reached(store_out_record_reached),
        .out_record_carried(store_out_record_carried),
        .out_record_ends_occasion(store_out_record_ends_occasion),
        .out_record_lends(store_out_record_lends),
        .out_record_pri(store_out_record_pri),
        .out_record_tag(store_out_record_tag),
        .out_record_one_shot(store_out_record_one_shot),
        .out_record_index(store_out_record_index),
        .out_record_sps(store_out_record_sps),
        .out_record_fallback(store_out_record_fallback),
        .out_record_counted(store_out_record_counted),
        .out_record_lone(store_out_record_lone),
        .out_record_cell(store_out_record_cell),
        .out_record_row(store_out_record_row),
        .out_record_k1(store_out_record_k1),
        .out_record_counter_dai(store_out_record_counter_dai),
        .out_record_total_dai(store_out_record_total_dai),
        .out_record_positions(store_out_record_positions),
        .out_record_second(store_out_record_second),
        .out_record_back(store_out_record_back),
        .out_record_group(store_out_record_group),
        .out_record_both_groups(store_out_record_both_groups),
        .out_record_other_total_dai(store_out_record_other_total_dai),
        .out_record_gives(store_out_record_gives),
        .out_record_nfi(store_out_record_nfi),
        .out_record_in_group(store_out_record_in_group),
        .out_record_stale(store_out_record_stale),
        .out_record_ticket(store_out_record_ticket),
        .out_record_received(store_out_record_received),
        .out_record_bundle_of(store_out_record_bundle_of),
        .out_record_filled(store_out_record_filled),
        .out_record_stride(store_out_record_stride),
        .out_record_two_tbs(store_out_record_two_tbs),
        .out_record_per_cbg(store_out_record_per_cbg),
        .out_record_owned(store_out_record_owned),
        .busy(store_busy)
    );

    harq_survey survey (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(survey_start),
        .pri_match(survey_pri_match),
        .elapsed(survey_elapsed),
        .horizon(survey_horizon),
        .release_valid(survey_release_valid),
        .release_cell(survey_release_cell),
        .release_index(survey_release_index),
        .release_k1(survey_release_k1),
        .forget_releases(survey_forget_releases),
        .in_valid(survey_in_valid),
        .in_record_remaining(survey_in_record_remaining),
        .in_record_waiting(survey_in_record_waiting),
        .in_record_past(survey_in_record_past),
        .in_record_due(survey_in_record_due),
        .in_record_reached(survey_in_record_reached),
        .in_record_carried(survey_in_record_carried),
        .in_record_ends_occasion(survey_in_record_ends_occasion),
        .in_record_lends(survey_in_record_lends),
        .in_record_pri(survey_in_record_pri),
        .in_record_tag(survey_in_record_tag),
        .in_record_one_shot(survey_in_record_one_shot),
        .in_record_index(survey_in_record_index),
        .in_record_sps(survey_in_record_sps),
        .in_record_fallback(survey_in_record_fallback),
        .in_record_counted(survey_in_record_counted),
        .in_record_lone(survey_in_record_lone),
        .in_record_cell(survey_in_record_cell),
        .in_record_row(survey_in_record_row),
        .in_record_k1(survey_in_record_k1),
        .in_record_counter_dai(survey_in_record_counter_dai),
        .in_record_total_dai(survey_in_record_total_dai),
        .in_record_positions(survey_in_record_positions),
        .in_record_second(survey_in_record_second),
        .in_record_back(survey_in_record_back),
        .in_record_group(survey_in_record_group),
        .in_record_both_groups(survey_in_record_both_groups),
        .in_record_other_total_dai(survey_in_record_other_total_dai),
        .in_record_gives(survey_in_record_gives),
        .in_record_nfi(survey_in_record_nfi),
        .in_record_in_group(survey_in_record_in_group),
        .in_record_stale(survey_in_record_stale),
        .in_record_ticket(survey_in_record_ticket),
        .in_record_received(survey_in_record_received),
        .in_record_bundle_of(survey_in_record_bundle_of),
        .in_record_filled(survey_in_record_filled),
        .in_record_stride(survey_in_record_stride),
        .in_record_two_tbs(survey_in_record_two_tbs),
        .in_record_per_cbg(survey_in_record_per_cbg),
        .in_record_owned(survey_in_record_owned),
        .out_valid(survey_out_valid),
        .out_record_remaining(survey_out_record_remaining),
        .out_record_waiting(survey_out_record_waiting),
        .out_record_past(survey_out_record_past),
        .out_record_due(survey_out_record_due),
        .out_record_reached(survey_out_record_reached),
        .out_record_carried(survey_out_record_carried),
        .out_record_ends_occasion(survey_out_record_ends_occasion),
        .out_record_lends(survey_out_record_lends),
        .out_record_pri(survey_out_record_pri),
        .out_record_tag(survey_out_record_tag),
        .out_record_one_shot(survey_out_record_one_shot),
        .out_record_index(survey_out_record_index),
        .out_record_sps(survey_out_record_sps),
        .out_record_fallback(survey_out_record_fallback),
        .out_record_counted(survey_out_record_counted),
        .out_record_lone(survey_out_record_lone),
        .out_record_cell(survey_out_record_cell),
        .out_record_row(survey_out_record_row),
        .out_record_k1(survey_out_record_k1),
        .out_record_counter_dai(survey_out_record_counter_dai),
        .out_record_total_dai(survey_out_record_total_dai),
        .out_record_positions(survey_out_record_positions),
        .out_record_second(survey_out_record_second),
        .out_record_back(survey_out_record_back),
        .out_record_group(survey_out_record_group),
        .out_record_both_groups(survey_out_record_both_groups),
        .out_record_other_total_dai(survey_out_record_other_total_dai),
        .out_record_gives(survey_out_record_gives),
        .out_record_nfi(survey_out_record_nfi),
        .out_record_in_group(survey_out_record_in_group),
        .out_record_stale(survey_out_record_stale),
        .out_record_ticket(survey_out_record_ticket),
        .out_record_received(survey_out_record_received),
        .out_record_bundle_of(survey_out_record_bundle_of),
        .out_record_filled(survey_out_record_filled),
        .out_record_stride(survey_out_record_stride),
        .out_record_two_tbs(survey_out_record_two_tbs),
        .out_record_per_cbg(survey_out_record_per_cbg),
        .out_record_owned(survey_out_record_owned),
        .summary_any(survey_summary_any),
        .summary_several(survey_summary_several),
        .summary_any_sps(survey_summary_any_sps),
        .summary_any_dci(survey_summary_any_dci),
        .summary_any_fallback(survey_summary_any_fallback),
        .summary_any_nfi_for_group_0(survey_summary_any_nfi_for_group_0),
        .summary_occasion_passed(survey_summary_occasion_passed),
        .summary_occasion_before_report(survey_summary_occasion_before_report),
        .summary_lone(survey_summary_lone),
        .summary_repeats(survey_summary_repeats),
        .summary_type3(survey_summary_type3),
        .summary_type3_index(survey_summary_type3_index),
        .summary_named(survey_summary_named),
        .summary_group(survey_summary_group),
        .summary_both_groups(survey_summary_both_groups),
        .summary_nfi(survey_summary_nfi),
        .summary_other_total_dai(survey_summary_other_total_dai),
        .summary_fallback_follows(survey_summary_fallback_follows),
        .busy(survey_busy)
    );

    harq_planner planner (
        .aclk(aclk),
        .settings_last_cell(planner_settings_last_cell),
        .settings_type1(planner_settings_type1),
        .settings_enhanced(planner_settings_enhanced),
        .settings_bundle_pucch(planner_settings_bundle_pucch),
        .settings_bundle_pusch(planner_settings_bundle_pusch),
        .settings_other_group_fields(planner_settings_other_group_fields),
        .settings_ul_dai_per_group(planner_settings_ul_dai_per_group),
        .settings_dai_mask(planner_settings_dai_mask),
        .settings_pri_match(planner_settings_pri_match),
        .settings_interleave(planner_settings_interleave),
        .trigger_pusch(planner_trigger_pusch),
        .trigger_has_ul_dai(planner_trigger_has_ul_dai),
        .trigger_ul_dai_0(planner_trigger_ul_dai_0),
        .trigger_ul_dai_1(planner_trigger_ul_dai_1),
        .trigger_ahead(planner_trigger_ahead),
        .summary_any(planner_summary_any),
        .summary_several(planner_summary_several),
        .summary_any_sps(planner_summary_any_sps),
        .summary_any_dci(planner_summary_any_dci),
        .summary_any_fallback(planner_summary_any_fallback),
        .summary_any_nfi_for_group_0(planner_summary_any_nfi_for_group_0),
        .summary_occasion_passed(planner_summary_occasion_passed),
        .summary_occasion_before_report(planner_summary_occasion_before_report),
        .summary_lone(planner_summary_lone),
        .summary_repeats(planner_summary_repeats),
        .summary_type3(planner_summary_type3),
        .summary_type3_index(planner_summary_type3_index),
        .summary_named(planner_summary_named),
        .summary_group(planner_summary_group),
        .summary_both_groups(planner_summary_both_groups),
        .summary_nfi(planner_summary_nfi),
        .summary_other_total_dai(planner_summary_other_total_dai),
        .summary_fallback_follows(planner_summary_fallback_follows),
        .plan_full(planner_plan_full),
        .plan_short(planner_plan_short),
        .plan_plain(planner_plan_plain),
        .plan_grouped(planner_plan_grouped),
        .plan_type3(planner_plan_type3),
        .plan_type3_index(planner_plan_type3_index),
        .plan_spatial(planner_plan_spatial),
        .plan_ranked(planner_plan_ranked),
        .plan_may_shrink(planner_plan_may_shrink),
        .plan_included(planner_plan_included),
        .plan_checked(planner_plan_checked),
        .plan_nfi(planner_plan_nfi),
        .closing_0_forced(planner_closing_0_forced),
        .closing_0_field(planner_closing_0_field),
        .closing_0_omit_if_empty(planner_closing_0_omit_if_empty),
        .closing_1_forced(planner_closing_1_forced),
        .closing_1_field(planner_closing_1_field),
        .closing_1_omit_if_empty(planner_closing_1_omit_if_empty),
        .closing_2_forced(planner_closing_2_forced),
        .closing_2_field(planner_closing_2_field),
        .closing_2_omit_if_empty(planner_closing_2_omit_if_empty),
        .closing_3_forced(planner_closing_3_forced),
        .closing_3_field(planner_closing_3_field),
        .closing_3_omit_if_empty(planner_closing_3_omit_if_empty)
    );

    harq_select select (
        .aclk(aclk),
        .aresetn(aresetn),
        .start_survey(select_start_survey),
        .start_select(select_start_select),
        .start_rank(select_start_rank),
        .start_size(select_start_size),
        .start_place(select_start_place),
        .start_send(select_start_send),
        .enhanced(select_enhanced),
        .plan_full(select_plan_full),
        .plan_short(select_plan_short),
        .plan_plain(select_plan_plain),
        .plan_grouped(select_plan_grouped),
        .plan_type3(select_plan_type3),
        .plan_type3_index(select_plan_type3_index),
        .plan_spatial(select_plan_spatial),
        .plan_ranked(select_plan_ranked),
        .plan_may_shrink(select_plan_may_shrink),
        .plan_included(select_plan_included),
        .plan_checked(select_plan_checked),
        .plan_nfi(select_plan_nfi),
        .elapsed(select_elapsed),
        .occasion_passed(select_occasion_passed),
        .surveyed_valid(select_surveyed_valid),
        .surveyed_remaining(select_surveyed_remaining),
        .surveyed_waiting(select_surveyed_waiting),
        .surveyed_past(select_surveyed_past),
        .surveyed_due(select_surveyed_due),
        .surveyed_reached(select_surveyed_reached),
        .surveyed_carried(select_surveyed_carried),
        .surveyed_ends_occasion(select_surveyed_ends_occasion),
        .surveyed_lends(select_surveyed_lends),
        .surveyed_pri(select_surveyed_pri),
        .surveyed_tag(select_surveyed_tag),
        .surveyed_one_shot(select_surveyed_one_shot),
        .surveyed_index(select_surveyed_index),
        .surveyed_sps(select_surveyed_sps),
        .surveyed_fallback(select_surveyed_fallback),
        .surveyed_counted(select_surveyed_counted),
        .surveyed_lone(select_surveyed_lone),
        .surveyed_cell(select_surveyed_cell),
        .surveyed_row(select_surveyed_row),
        .surveyed_k1(select_surveyed_k1),
        .surveyed_counter_dai(select_surveyed_counter_dai),
        .surveyed_total_dai(select_surveyed_total_dai),
        .surveyed_positions(select_surveyed_positions),
        .surveyed_second(select_surveyed_second),
        .surveyed_back(select_surveyed_back),
        .surveyed_group(select_surveyed_group),
        .surveyed_both_groups(select_surveyed_both_groups),
        .surveyed_other_total_dai(select_surveyed_other_total_dai),
        .surveyed_gives(select_surveyed_gives),
        .surveyed_nfi(select_surveyed_nfi),
        .surveyed_in_group(select_surveyed_in_group),
        .surveyed_stale(select_surveyed_stale),
        .surveyed_ticket(select_surveyed_ticket),
        .surveyed_received(select_surveyed_received),
        .surveyed_bundle_of(select_surveyed_bundle_of),
        .surveyed_filled(select_surveyed_filled),
        .surveyed_stride(select_surveyed_stride),
        .surveyed_two_tbs(select_surveyed_two_tbs),
        .surveyed_per_cbg(select_surveyed_per_cbg),
        .surveyed_owned(select_surveyed_owned),
        .in_valid(select_in_valid),
        .in_record_remaining(select_in_record_remaining),
        .in_record_waiting(select_in_record_waiting),
        .in_record_past(select_in_record_past),
        .in_record_due(select_in_record_due),
        .in_record_reached(select_in_record_reached),
        .in_record_carried(select_in_record_carried),
        .in_record_ends_occasion(select_in_record_ends_occasion),
        .in_record_lends(select_in_record_lends),
        .in_record_pri(select_in_record_pri),
        .in_record_tag(select_in_record_tag),
        .in_record_one_shot(select_in_record_one_shot),
        .in_record_index(select_in_record_index),
        .in_record_sps(select_in_record_sps),
        .in_record_fallback(select_in_record_fallback),
        .in_record_counted(select_in_record_counted),
        .in_record_lone(select_in_record_lone),
        .in_record_cell(select_in_record_cell),
        .in_record_row(select_in_record_row),
        .in_record_k1(select_in_record_k1),
        .in_record_counter_dai(select_in_record_counter_dai),
        .in_record_total_dai(select_in_record_total_dai),
        .in_record_positions(select_in_record_positions),
        .in_record_second(select_in_record_second),
        .in_record_back(select_in_record_back),
        .in_record_group(select_in_record_group),
        .in_record_both_groups(select_in_record_both_groups),
        .in_record_other_total_dai(select_in_record_other_total_dai),
        .in_record_gives(select_in_record_gives),
        .in_record_nfi(select_in_record_nfi),
        .in_record_in_group(select_in_record_in_group),
        .in_record_stale(select_in_record_stale),
        .in_record_ticket(select_in_record_ticket),
        .in_record_received(select_in_record_received),
        .in_record_bundle_of(select_in_record_bundle_of),
        .in_record_filled(select_in_record_filled),
        .in_record_stride(select_in_record_stride),
        .in_record_two_tbs(select_in_record_two_tbs),
        .in_record_per_cbg(select_in_record_per_cbg),
        .in_record_owned(select_in_record_owned),
        .out_valid(select_out_valid),
        .out_record_remaining(select_out_record_remaining),
        .out_record_waiting(select_out_record_waiting),
        .out_record_past(select_out_record_past),
        .out_record_due(select_out_record_due),
        .out_record_reached(select_out_record_reached),
        .out_record_carried(select_out_record_carried),
        .out_record_ends_occasion(select_out_record_ends_occasion),
        .out_record_lends(select_out_record_lends),
        .out_record_pri(select_out_record_pri),
        .out_record_tag(select_out_record_tag),
        .out_record_one_shot(select_out_record_one_shot),
        .out_record_index(select_out_record_index),
        .out_record_sps(select_out_record_sps),
        .out_record_fallback(select_out_record_fallback),
        .out_record_counted(select_out_record_counted),
        .out_record_lone(select_out_record_lone),
        .out_record_cell(select_out_record_cell),
        .out_record_row(select_out_record_row),
        .out_record_k1(select_out_record_k1),
        .out_record_counter_dai(select_out_record_counter_dai),
        .out_record_total_dai(select_out_record_total_dai),
        .out_record_positions(select_out_record_positions),
        .out_record_second(select_out_record_second),
        .out_record_back(select_out_record_back),
        .out_record_group(select_out_record_group),
        .out_record_both_groups(select_out_record_both_groups),
        .out_record_other_total_dai(select_out_record_other_total_dai),
        .out_record_gives(select_out_record_gives),
        .out_record_nfi(select_out_record_nfi),
        .out_record_in_group(select_out_record_in_group),
        .out_record_stale(select_out_record_stale),
        .out_record_ticket(select_out_record_ticket),
        .out_record_received(select_out_record_received),
        .out_record_bundle_of(select_out_record_bundle_of),
        .out_record_filled(select_out_record_filled),
        .out_record_stride(select_out_record_stride),
        .out_record_two_tbs(select_out_record_two_tbs),
        .out_record_per_cbg(select_out_record_per_cbg),
        .out_record_owned(select_out_record_owned),
        .busy(select_busy)
    );

    harq_dai dai (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(dai_start),
        .settings_last_cell(dai_settings_last_cell),
        .settings_type1(dai_settings_type1),
        .settings_enhanced(dai_settings_enhanced),
        .settings_bundle_pucch(dai_settings_bundle_pucch),
        .settings_bundle_pusch(dai_settings_bundle_pusch),
        .settings_other_group_fields(dai_settings_other_group_fields),
        .settings_ul_dai_per_group(dai_settings_ul_dai_per_group),
        .settings_dai_mask(dai_settings_dai_mask),
        .settings_pri_match(dai_settings_pri_match),
        .settings_interleave(dai_settings_interleave),
        .plan_full(dai_plan_full),
        .plan_short(dai_plan_short),
        .plan_plain(dai_plan_plain),
        .plan_grouped(dai_plan_grouped),
        .plan_type3(dai_plan_type3),
        .plan_type3_index(dai_plan_type3_index),
        .plan_spatial(dai_plan_spatial),
        .plan_ranked(dai_plan_ranked),
        .plan_may_shrink(dai_plan_may_shrink),
        .plan_included(dai_plan_included),
        .plan_checked(dai_plan_checked),
        .plan_nfi(dai_plan_nfi),
        .closing_0_forced(dai_closing_0_forced),
        .closing_0_field(dai_closing_0_field),
        .closing_0_omit_if_empty(dai_closing_0_omit_if_empty),
        .closing_1_forced(dai_closing_1_forced),
        .closing_1_field(dai_closing_1_field),
        .closing_1_omit_if_empty(dai_closing_1_omit_if_empty),
        .closing_2_forced(dai_closing_2_forced),
        .closing_2_field(dai_closing_2_field),
        .closing_2_omit_if_empty(dai_closing_2_omit_if_empty),
        .closing_3_forced(dai_closing_3_forced),
        .closing_3_field(dai_closing_3_field),
        .closing_3_omit_if_empty(dai_closing_3_omit_if_empty),
        .extent_0_count(dai_extent_0_count),
        .extent_0_size(dai_extent_0_size),
        .extent_0_missed(dai_extent_0_missed),
        .extent_1_count(dai_extent_1_count),
        .extent_1_size(dai_extent_1_size),
        .extent_1_missed(dai_extent_1_missed),
        .extent_2_count(dai_extent_2_count),
        .extent_2_size(dai_extent_2_size),
        .extent_2_missed(dai_extent_2_missed),
        .extent_3_count(dai_extent_3_count),
        .extent_3_size(dai_extent_3_size),
        .extent_3_missed(dai_extent_3_missed),
        .conflict(dai_conflict),
        .in_valid(dai_in_valid),
        .in_record_remaining(dai_in_record_remaining),
        .in_record_waiting(dai_in_record_waiting),
        .in_record_past(dai_in_record_past),
        .in_record_due(dai_in_record_due),
        .in_record_reached(dai_in_record_reached),
        .in_record_carried(dai_in_record_carried),
        .in_record_ends_occasion(dai_in_record_ends_occasion),
        .in_record_lends(dai_in_record_lends),
        .in_record_pri(dai_in_record_pri),
        .in_record_tag(dai_in_record_tag),
        .in_record_one_shot(dai_in_record_one_shot),
        .in_record_index(dai_in_record_index),
        .in_record_sps(dai_in_record_sps),
        .in_record_fallback(dai_in_record_fallback),
        .in_record_counted(dai_in_record_counted),
        .in_record_lone(dai_in_record_lone),
        .in_record_cell(dai_in_record_cell),
        .in_record_row(dai_in_record_row),
        .in_record_k1(dai_in_record_k1),
        .in_record_counter_dai(dai_in_record_counter_dai),
        .in_record_total_dai(dai_in_record_total_dai),
        .in_record_positions(dai_in_record_positions),
        .in_record_second(dai_in_record_second),
        .in_record_back(dai_in_record_back),
        .in_record_group(dai_in_record_group),
        .in_record_both_groups(dai_in_record_both_groups),
        .in_record_other_total_dai(dai_in_record_other_total_dai),
        .in_record_gives(dai_in_record_gives),
        .in_record_nfi(dai_in_record_nfi),
        .in_record_in_group(dai_in_record_in_group),
        .in_record_stale(dai_in_record_stale),
        .in_record_ticket(dai_in_record_ticket),
        .in_record_received(dai_in_record_received),
        .in_record_bundle_of(dai_in_record_bundle_of),
        .in_record_filled(dai_in_record_filled),
        .in_record_stride(dai_in_record_stride),
        .in_record_two_tbs(dai_in_record_two_tbs),
        .in_record_per_cbg(dai_in_record_per_cbg),
        .in_record_owned(dai_in_record_owned),
        .out_valid(dai_out_valid),
        .out_record_remaining(dai_out_record_remaining),
        .out_record_waiting(dai_out_record_waiting),
        .out_record_past(dai_out_record_past),
        .out_record_due(dai_out_record_due),
        .out_record_reached(dai_out_record_reached),
        .out_record_carried(dai_out_record_carried),
        .out_record_ends_occasion(dai_out_record_ends_occasion),
        .out_record_lends(dai_out_record_lends),
        .out_record_pri(dai_out_record_pri),
        .out_record_tag(dai_out_record_tag),
        .out_record_one_shot(dai_out_record_one_shot),
        .out_record_index(dai_out_record_index),
        .out_record_sps(dai_out_record_sps),
        .out_record_fallback(dai_out_record_fallback),
        .out_record_counted(dai_out_record_counted),
        .out_record_lone(dai_out_record_lone),
        .out_record_cell(dai_out_record_cell),
        .out_record_row(dai_out_record_row),
        .out_record_k1(dai_out_record_k1),
        .out_record_counter_dai(dai_out_record_counter_dai),
        .out_record_total_dai(dai_out_record_total_dai),
        .out_record_positions(dai_out_record_positions),
        .out_record_second(dai_out_record_second),
        .out_record_back(dai_out_record_back),
        .out_record_group(dai_out_record_group),
        .out_record_both_groups(dai_out_record_both_groups),
        .out_record_other_total_dai(dai_out_record_other_total_dai),
        .out_record_gives(dai_out_record_gives),
        .out_record_nfi(dai_out_record_nfi),
        .out_record_in_group(dai_out_record_in_group),
        .out_record_stale(dai_out_record_stale),
        .out_record_ticket(dai_out_record_ticket),
        .out_record_received(dai_out_record_received),
        .out_record_bundle_of(dai_out_record_bundle_of),
        .out_record_filled(dai_out_record_filled),
        .out_record_stride(dai_out_record_stride),
        .out_record_two_tbs(dai_out_record_two_tbs),
        .out_record_per_cbg(dai_out_record_per_cbg),
        .out_record_owned(dai_out_record_owned),
        .busy(dai_busy)
    );

    harq_ledger ledger (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(ledger_clear),
        .start_survey(ledger_start_survey),
        .start_select(ledger_start_select),
        .start_rank(ledger_start_rank),
        .start_size(ledger_start_size),
        .start_place(ledger_start_place),
        .start_send(ledger_start_send),
        .good(ledger_good),
        .in_valid(ledger_in_valid),
        .in_record_remaining(ledger_in_record_remaining),
        .in_record_waiting(ledger_in_record_waiting),
        .in_record_past(ledger_in_record_past),
        .in_record_due(ledger_in_record_due),
        .in_record_reached(ledger_in_record_reached),
        .in_record_carried(ledger_in_record_carried),
        .in_record_ends_occasion(ledger_in_record_ends_occasion),
        .in_record_lends(ledger_in_record_lends),
        .in_record_pri(ledger_in_record_pri),
        .in_record_tag(ledger_in_record_tag),
        .in_record_one_shot(ledger_in_record_one_shot),
        .in_record_index(ledger_in_record_index),
        .in_record_sps(ledger_in_record_sps),
        .in_record_fallback(ledger_in_record_fallback),
        .in_record_counted(ledger_in_record_counted),
        .in_record_lone(ledger_in_record_lone),
        .in_record_cell(ledger_in_record_cell),
        .in_record_row(ledger_in_record_row),
        .in_record_k1(ledger_in_record_k1),
        .in_record_counter_dai(ledger_in_record_counter_dai),
        .in_record_total_dai(ledger_in_record_total_dai),
        .in_record_positions(ledger_in_record_positions),
        .in_record_second(ledger_in_record_second),
        .in_record_back(ledger_in_record_back),
        .in_record_group(ledger_in_record_group),
        .in_record_both_groups(ledger_in_record_both_groups),
        .in_record_other_total_dai(ledger_in_record_other_total_dai),
        .in_record_gives(ledger_in_record_gives),
        .in_record_nfi(ledger_in_record_nfi),
        .in_record_in_group(ledger_in_record_in_group),
        .in_record_stale(ledger_in_record_stale),
        .in_record_ticket(ledger_in_record_ticket),
        .in_record_received(ledger_in_record_received),
        .in_record_bundle_of(ledger_in_record_bundle_of),
        .in_record_filled(ledger_in_record_filled),
        .in_record_stride(ledger_in_record_stride),
        .in_record_two_tbs(ledger_in_record_two_tbs),
        .in_record_per_cbg(ledger_in_record_per_cbg),
        .in_record_owned(ledger_in_record_owned),
        .keep(ledger_keep),
        .free(ledger_free),
        .out_record_remaining(ledger_out_record_remaining),
        .out_record_waiting(ledger_out_record_waiting),
        .out_record_past(ledger_out_record_past),
        .out_record_due(ledger_out_record_due),
        .out_record_reached(ledger_out_record_reached),
        .out_record_carried(ledger_out_record_carried),
        .out_record_ends_occasion(ledger_out_record_ends_occasion),
        .out_record_lends(ledger_out_record_lends),
        .out_record_pri(ledger_out_record_pri),
        .out_record_tag(ledger_out_record_tag),
        .out_record_one_shot(ledger_out_record_one_shot),
        .out_record_index(ledger_out_record_index),
        .out_record_sps(ledger_out_record_sps),
        .out_record_fallback(ledger_out_record_fallback),
        .out_record_counted(ledger_out_record_counted),
        .out_record_lone(ledger_out_record_lone),
        .out_record_cell(ledger_out_record_cell),
        .out_record_row(ledger_out_record_row),
        .out_record_k1(ledger_out_record_k1),
        .out_record_counter_dai(ledger_out_record_counter_dai),
        .out_record_total_dai(ledger_out_record_total_dai),
        .out_record_positions(ledger_out_record_positions),
        .out_record_second(ledger_out_record_second),
        .out_record_back(ledger_out_record_back),
        .out_record_group(ledger_out_record_group),
        .out_record_both_groups(ledger_out_record_both_groups),
        .out_record_other_total_dai(ledger_out_record_other_total_dai),
        .out_record_gives(ledger_out_record_gives),
        .out_record_nfi(ledger_out_record_nfi),
        .out_record_in_group(ledger_out_record_in_group),
        .out_record_stale(ledger_out_record_stale),
        .out_record_ticket(ledger_out_record_ticket),
        .out_record_received(ledger_out_record_received),
        .out_record_bundle_of(ledger_out_record_bundle_of),
        .out_record_filled(ledger_out_record_filled),
        .out_record_stride(ledger_out_record_stride),
        .out_record_two_tbs(ledger_out_record_two_tbs),
        .out_record_per_cbg(ledger_out_record_per_cbg),
        .out_record_owned(ledger_out_record_owned),
        .received_has_process(ledger_received_has_process),
        .received_process_cell(ledger_received_process_cell),
        .received_process_number(ledger_received_process_number),
        .received_has_record(ledger_received_has_record),
        .received_ticket(ledger_received_ticket),
        .received_entry(ledger_received_entry),
        .received_room(ledger_received_room),
        .received_wait(ledger_received_wait),
        .covered(ledger_covered),
        .covered_process_cell(ledger_covered_process_cell),
        .covered_process_number(ledger_covered_process_number),
        .process_cell(ledger_process_cell),
        .process_number(ledger_process_number),
        .standing_used(ledger_standing_used),
        .standing_fresh(ledger_standing_fresh),
        .standing_live(ledger_standing_live),
        .busy(ledger_busy)
    );

    harq_sps sps (
        .aclk(aclk),
        .aresetn(aresetn),
        .start_survey(sps_start_survey),
        .start_select(sps_start_select),
        .start_rank(sps_start_rank),
        .start_size(sps_start_size),
        .start_place(sps_start_place),
        .start_send(sps_start_send),
        .ranked(sps_ranked),
        .short(sps_short),
        .last_cell(sps_last_cell),
        .count_valid(sps_count_valid),
        .count_record_remaining(sps_count_record_remaining),
        .count_record_waiting(sps_count_record_waiting),
        .count_record_past(sps_count_record_past),
        .count_record_due(sps_count_record_due),
        .count_record_reached(sps_count_record_reached),
        .count_record_carried(sps_count_record_carried),
        .count_record_ends_occasion(sps_count_record_ends_occasion),
        .count_record_lends(sps_count_record_lends),
        .count_record_pri(sps_count_record_pri),
        .count_record_tag(sps_count_record_tag),
        .count_record_one_shot(sps_count_record_one_shot),
        .count_record_index(sps_count_record_index),
        .count_record_sps(sps_count_record_sps),
        .count_record_fallback(sps_count_record_fallback),
        .count_record_counted(sps_count_record_counted),
        .count_record_lone(sps_count_record_lone),
        .count_record_cell(sps_count_record_cell),
        .count_record_row(sps_count_record_row),
        .count_record_k1(sps_count_record_k1),
        .count_record_counter_dai(sps_count_record_counter_dai),
        .count_record_total_dai(sps_count_record_total_dai),
        .count_record_positions(sps_count_record_positions),
        .count_record_second(sps_count_record_second),
        .count_record_back(sps_count_record_back),
        .count_record_group(sps_count_record_group),
        .count_record_both_groups(sps_count_record_both_groups),
        .count_record_other_total_dai(sps_count_record_other_total_dai),
        .count_record_gives(sps_count_record_gives),
        .count_record_nfi(sps_count_record_nfi),
        .count_record_in_group(sps_count_record_in_group),
        .count_record_stale(sps_count_record_stale),
        .count_record_ticket(sps_count_record_ticket),
        .count_record_received(sps_count_record_received),
        .count_record_bundle_of(sps_count_record_bundle_of),
        .count_record_filled(sps_count_record_filled),
        .count_record_stride(sps_count_record_stride),
        .count_record_two_tbs(sps_count_record_two_tbs),
        .count_record_per_cbg(sps_count_record_per_cbg),
        .count_record_owned(sps_count_record_owned),
        .take_valid(sps_take_valid),
        .take_record_remaining(sps_take_record_remaining),
        .take_record_waiting(sps_take_record_waiting),
        .take_record_past(sps_take_record_past),
        .take_record_due(sps_take_record_due),
        .take_record_reached(sps_take_record_reached),
        .take_record_carried(sps_take_record_carried),
        .take_record_ends_occasion(sps_take_record_ends_occasion),
        .take_record_lends(sps_take_record_lends),
        .take_record_pri(sps_take_record_pri),
        .take_record_tag(sps_take_record_tag),
        .take_record_one_shot(sps_take_record_one_shot),
        .take_record_index(sps_take_record_index),
        .take_record_sps(sps_take_record_sps),
        .take_record_fallback(sps_take_record_fallback),
        .take_record_counted(sps_take_record_counted),
        .take_record_lone(sps_take_record_lone),
        .take_record_cell(sps_take_record_cell),
        .take_record_row(sps_take_record_row),
        .take_record_k1(sps_take_record_k1),
        .take_record_counter_dai(sps_take_record_counter_dai),
        .take_record_total_dai(sps_take_record_total_dai),
        .take_record_positions(sps_take_record_positions),
        .take_record_second(sps_take_record_second),
        .take_record_back(sps_take_record_back),
        .take_record_group(sps_take_record_group),
        .take_record_both_groups(sps_take_record_both_groups),
        .take_record_other_total_dai(sps_take_record_other_total_dai),
        .take_record_gives(sps_take_record_gives),
        .take_record_nfi(sps_take_record_nfi),
        .take_record_in_group(sps_take_record_in_group),
        .take_record_stale(sps_take_record_stale),
        .take_record_ticket(sps_take_record_ticket),
        .take_record_received(sps_take_record_received),
        .take_record_bundle_of(sps_take_record_bundle_of),
        .take_record_filled(sps_take_record_filled),
        .take_record_stride(sps_take_record_stride),
        .take_record_two_tbs(sps_take_record_two_tbs),
        .take_record_per_cbg(sps_take_record_per_cbg),
        .take_record_owned(sps_take_record_owned),
        .place(sps_place),
        .total(sps_total),
        .busy(sps_busy)
    );

    harq_type1 type1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(type1_clear),
        .load_valid(type1_load_valid),
        .load_table(type1_load_table),
        .load_address(type1_load_address),
        .load_word(type1_load_word),
        .settings_last_cell(type1_settings_last_cell),
        .settings_type1(type1_settings_type1),
        .settings_enhanced(type1_settings_enhanced),
        .settings_bundle_pucch(type1_settings_bundle_pucch),
        .settings_bundle_pusch(type1_settings_bundle_pusch),
        .settings_other_group_fields(type1_settings_other_group_fields),
        .settings_ul_dai_per_group(type1_settings_ul_dai_per_group),
        .settings_dai_mask(type1_settings_dai_mask),
        .settings_pri_match(type1_settings_pri_match),
        .settings_interleave(type1_settings_interleave),
        .plan_full(type1_plan_full),
        .plan_short(type1_plan_short),
        .plan_plain(type1_plan_plain),
        .plan_grouped(type1_plan_grouped),
        .plan_type3(type1_plan_type3),
        .plan_type3_index(type1_plan_type3_index),
        .plan_spatial(type1_plan_spatial),
        .plan_ranked(type1_plan_ranked),
        .plan_may_shrink(type1_plan_may_shrink),
        .plan_included(type1_plan_included),
        .plan_checked(type1_plan_checked),
        .plan_nfi(type1_plan_nfi),
        .start_survey(type1_start_survey),
        .start_select(type1_start_select),
        .start_rank(type1_start_rank),
        .start_size(type1_start_size),
        .start_place(type1_start_place),
        .start_send(type1_start_send),
        .gap(type1_gap),
        .ahead(type1_ahead),
        .abort(type1_abort),
        .in_valid(type1_in_valid),
        .in_ready(type1_in_ready),
        .in_record_remaining(type1_in_record_remaining),
        .in_record_waiting(type1_in_record_waiting),
        .in_record_past(type1_in_record_past),
        .in_record_due(type1_in_record_due),
        .in_record_reached(type1_in_record_reached),
        .in_record_carried(type1_in_record_carried),
        .in_record_ends_occasion(type1_in_record_ends_occasion),
        .in_record_lends(type1_in_record_lends),
        .in_record_pri(type1_in_record_pri),
        .in_record_tag(type1_in_record_tag),
        .in_record_one_shot(type1_in_record_one_shot),
        .in_record_index(type1_in_record_index),
        .in_record_sps(type1_in_record_sps),
        .in_record_fallback(type1_in_record_fallback),
        .in_record_counted(type1_in_record_counted),
        .in_record_lone(type1_in_record_lone),
        .in_record_cell(type1_in_record_cell),
        .in_record_row(type1_in_record_row),
        .in_record_k1(type1_in_record_k1),
        .in_record_counter_dai(type1_in_record_counter_dai),
        .in_record_total_dai(type1_in_record_total_dai),
        .in_record_positions(type1_in_record_positions),
        .in_record_second(type1_in_record_second),
        .in_record_back(type1_in_record_back),
        .in_record_group(type1_in_record_group),
        .in_record_both_groups(type1_in_record_both_groups),
        .in_record_other_total_dai(type1_in_record_other_total_dai),
        .in_record_gives(type1_in_record_gives),
        .in_record_nfi(type1_in_record_nfi),
        .in_record_in_group(type1_in_record_in_group),
        .in_record_stale(type1_in_record_stale),
        .in_record_ticket(type1_in_record_ticket),
        .in_record_received(type1_in_record_received),
        .in_record_bundle_of(type1_in_record_bundle_of),
        .in_record_filled(type1_in_record_filled),
        .in_record_stride(type1_in_record_stride),
        .in_record_two_tbs(type1_in_record_two_tbs),
        .in_record_per_cbg(type1_in_record_per_cbg),
        .in_record_owned(type1_in_record_owned),
        .in_acks_first_tb(type1_in_acks_first_tb),
        .in_acks_second_tb(type1_in_acks_second_tb),
        .in_acks_received_bits(type1_in_acks_received_bits),
        .piece_valid(type1_piece_valid),
        .piece_append(type1_piece_append),
        .piece_section(type1_piece_section),
        .piece_index(type1_piece_index),
        .piece_width(type1_piece_width),
        .piece_bits(type1_piece_bits),
        .missing(type1_missing),
        .busy(type1_busy)
    );

    harq_type2 type2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .load_valid(type2_load_valid),
        .load_table(type2_load_table),
        .load_address(type2_load_address),
        .load_word(type2_load_word),
        .interleave(type2_interleave),
        .plan_full(type2_plan_full),
        .plan_short(type2_plan_short),
        .plan_plain(type2_plan_plain),
        .plan_grouped(type2_plan_grouped),
        .plan_type3(type2_plan_type3),
        .plan_type3_index(type2_plan_type3_index),
        .plan_spatial(type2_plan_spatial),
        .plan_ranked(type2_plan_ranked),
        .plan_may_shrink(type2_plan_may_shrink),
        .plan_included(type2_plan_included),
        .plan_checked(type2_plan_checked),
        .plan_nfi(type2_plan_nfi),
        .size(type2_size),
        .extent_0_count(type2_extent_0_count),
        .extent_0_size(type2_extent_0_size),
        .extent_0_missed(type2_extent_0_missed),
        .extent_1_count(type2_extent_1_count),
        .extent_1_size(type2_extent_1_size),
        .extent_1_missed(type2_extent_1_missed),
        .extent_2_count(type2_extent_2_count),
        .extent_2_size(type2_extent_2_size),
        .extent_2_missed(type2_extent_2_missed),
        .extent_3_count(type2_extent_3_count),
        .extent_3_size(type2_extent_3_size),
        .extent_3_missed(type2_extent_3_missed),
        .sps_total(type2_sps_total),
        .sps_place(type2_sps_place),
        .in_valid(type2_in_valid),
        .in_record_remaining(type2_in_record_remaining),
        .in_record_waiting(type2_in_record_waiting),
        .in_record_past(type2_in_record_past),
        .in_record_due(type2_in_record_due),
        .in_record_reached(type2_in_record_reached),
        .in_record_carried(type2_in_record_carried),
        .in_record_ends_occasion(type2_in_record_ends_occasion),
        .in_record_lends(type2_in_record_lends),
        .in_record_pri(type2_in_record_pri),
        .in_record_tag(type2_in_record_tag),
        .in_record_one_shot(type2_in_record_one_shot),
        .in_record_index(type2_in_record_index),
        .in_record_sps(type2_in_record_sps),
        .in_record_fallback(type2_in_record_fallback),
        .in_record_counted(type2_in_record_counted),
        .in_record_lone(type2_in_record_lone),
        .in_record_cell(type2_in_record_cell),
        .in_record_row(type2_in_record_row),
        .in_record_k1(type2_in_record_k1),
        .in_record_counter_dai(type2_in_record_counter_dai),
        .in_record_total_dai(type2_in_record_total_dai),
        .in_record_positions(type2_in_record_positions),
        .in_record_second(type2_in_record_second),
        .in_record_back(type2_in_record_back),
        .in_record_group(type2_in_record_group),
        .in_record_both_groups(type2_in_record_both_groups),
        .in_record_other_total_dai(type2_in_record_other_total_dai),
        .in_record_gives(type2_in_record_gives),
        .in_record_nfi(type2_in_record_nfi),
        .in_record_in_group(type2_in_record_in_group),
        .in_record_stale(type2_in_record_stale),
        .in_record_ticket(type2_in_record_ticket),
        .in_record_received(type2_in_record_received),
        .in_record_bundle_of(type2_in_record_bundle_of),
        .in_record_filled(type2_in_record_filled),
        .in_record_stride(type2_in_record_stride),
        .in_record_two_tbs(type2_in_record_two_tbs),
        .in_record_per_cbg(type2_in_record_per_cbg),
        .in_record_owned(type2_in_record_owned),
        .in_acks_first_tb(type2_in_acks_first_tb),
        .in_acks_second_tb(type2_in_acks_second_tb),
        .in_acks_received_bits(type2_in_acks_received_bits),
        .piece_valid(type2_piece_valid),
        .piece_append(type2_piece_append),
        .piece_section(type2_piece_section),
        .piece_index(type2_piece_index),
        .piece_width(type2_piece_width),
        .piece_bits(type2_piece_bits),
        .missed(type2_missed),
        .busy(type2_busy)
    );

    harq_type3 type3 (
        .aclk(aclk),
        .aresetn(aresetn),
        .load_valid(type3_load_valid),
        .load_table(type3_load_table),
        .load_address(type3_load_address),
        .load_word(type3_load_word),
        .last_cell(type3_last_cell),
        .plan_full(type3_plan_full),
        .plan_short(type3_plan_short),
        .plan_plain(type3_plan_plain),
        .plan_grouped(type3_plan_grouped),
        .plan_type3(type3_plan_type3),
        .plan_type3_index(type3_plan_type3_index),
        .plan_spatial(type3_plan_spatial),
        .plan_ranked(type3_plan_ranked),
        .plan_may_shrink(type3_plan_may_shrink),
        .plan_included(type3_plan_included),
        .plan_checked(type3_plan_checked),
        .plan_nfi(type3_plan_nfi),
        .size(type3_size),
        .process_cell(type3_process_cell),
        .process_number(type3_process_number),
        .standing_used(type3_standing_used),
        .standing_fresh(type3_standing_fresh),
        .standing_live(type3_standing_live),
        .outcome_ack(type3_outcome_ack),
        .outcome_ndi(type3_outcome_ndi),
        .outcome_two_tbs(type3_outcome_two_tbs),
        .outcome_cbg_0(type3_outcome_cbg_0),
        .outcome_cbg_1(type3_outcome_cbg_1),
        .is_known(type3_is_known),
        .covered(type3_covered),
        .covered_process_cell(type3_covered_process_cell),
        .covered_process_number(type3_covered_process_number),
        .piece_valid(type3_piece_valid),
        .piece_append(type3_piece_append),
        .piece_section(type3_piece_section),
        .piece_index(type3_piece_index),
        .piece_width(type3_piece_width),
        .piece_bits(type3_piece_bits),
        .busy(type3_busy)
    );

    harq_placer placer (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(placer_clear),
        .piece_valid(placer_piece_valid),
        .piece_append(placer_piece_append),
        .piece_section(placer_piece_section),
        .piece_index(placer_piece_index),
        .piece_width(placer_piece_width),
        .piece_bits(placer_piece_bits),
        .length(placer_length),
        .too_long(placer_too_long),
        .collision(placer_collision),
        .word_index(placer_word_index),
        .word(placer_word),
        .busy(placer_busy)
    );

    harq_forecaster forecaster (
        .aclk(aclk),
        .clear(forecaster_clear),
        .any_due(forecaster_any_due),
        .type3(forecaster_type3),
        .valid(forecaster_valid),
        .record_remaining(forecaster_record_remaining),
        .record_waiting(forecaster_record_waiting),
        .record_past(forecaster_record_past),
        .record_due(forecaster_record_due),
        .record_reached(forecaster_record_reached),
        .record_carried(forecaster_record_carried),
        .record_ends_occasion(forecaster_record_ends_occasion),
        .record_lends(forecaster_record_lends),
        .record_pri(forecaster_record_pri),
        .record_tag(forecaster_record_tag),
        .record_one_shot(forecaster_record_one_shot),
        .record_index(forecaster_record_index),
        .record_sps(forecaster_record_sps),
        .record_fallback(forecaster_record_fallback),
        .record_counted(forecaster_record_counted),
        .record_lone(forecaster_record_lone),
        .record_cell(forecaster_record_cell),
        .record_row(forecaster_record_row),
        .record_k1(forecaster_record_k1),
        .record_counter_dai(forecaster_record_counter_dai),
        .record_total_dai(forecaster_record_total_dai),
        .record_positions(forecaster_record_positions),
        .record_second(forecaster_record_second),
        .record_back(forecaster_record_back),
        .record_group(forecaster_record_group),
        .record_both_groups(forecaster_record_both_groups),
        .record_other_total_dai(forecaster_record_other_total_dai),
        .record_gives(forecaster_record_gives),
        .record_nfi(forecaster_record_nfi),
        .record_in_group(forecaster_record_in_group),
        .record_stale(forecaster_record_stale),
        .record_ticket(forecaster_record_ticket),
        .record_received(forecaster_record_received),
        .record_bundle_of(forecaster_record_bundle_of),
        .record_filled(forecaster_record_filled),
        .record_stride(forecaster_record_stride),
        .record_two_tbs(forecaster_record_two_tbs),
        .record_per_cbg(forecaster_record_per_cbg),
        .record_owned(forecaster_record_owned),
        .acks_first_tb(forecaster_acks_first_tb),
        .acks_second_tb(forecaster_acks_second_tb),
        .acks_received_bits(forecaster_acks_received_bits),
        .missed(forecaster_missed),
        .width(forecaster_width),
        .length(forecaster_length),
        .word(forecaster_word)
    );

    harq_sender sender (
        .aclk(aclk),
        .aresetn(aresetn),
        .start(sender_start),
        .halt_no_tables(sender_halt_no_tables),
        .halt_bad_packet(sender_halt_bad_packet),
        .halt_store_full(sender_halt_store_full),
        .faults_too_long(sender_faults_too_long),
        .faults_bad_occasion(sender_faults_bad_occasion),
        .faults_bad_total_dai(sender_faults_bad_total_dai),
        .length(sender_length),
        .type3(sender_type3),
        .is_query(sender_is_query),
        .forecast(sender_forecast),
        .stray_result(sender_stray_result),
        .good(sender_good),
        .word_index(sender_word_index),
        .word(sender_word),
        .out_valid(sender_out_valid),
        .out_ready(sender_out_ready),
        .out_last(sender_out_last),
        .out_word(sender_out_word),
        .out_status_length(sender_out_status_length),
        .out_status_type3(sender_out_status_type3),
        .out_status_forecast(sender_out_status_forecast),
        .out_status_stray_result(sender_out_status_stray_result),
        .out_status_no_tables(sender_out_status_no_tables),
        .out_status_bad_packet(sender_out_status_bad_packet),
        .out_status_store_full(sender_out_status_store_full),
        .out_status_too_long(sender_out_status_too_long),
        .out_status_bad_occasion(sender_out_status_bad_occasion),
        .out_status_bad_total_dai(sender_out_status_bad_total_dai),
        .out_status_early_type3(sender_out_status_early_type3),
        .busy(sender_busy)
    );

    always @(*) begin
        // Packets in
        parser_valid = s_axis_tvalid;
        parser_last = s_axis_tlast;
        parser_word = s_axis_word;
        s_axis_tready = parser_ready;
        parser_loader_ready = loader_reader_ready;
        parser_loader_expects_last = loader_reader_expects_last;
        parser_loader_done = loader_reader_done;
        parser_loader_bad = loader_reader_bad;
        parser_ingest_ready = ingest_reader_ready;
        parser_ingest_expects_last = ingest_reader_expects_last;
        parser_ingest_done = ingest_reader_done;
        parser_ingest_bad = ingest_reader_bad;
        parser_no_room = store_full && ingest_has_record;
        parser_done = sequencer_done;
        loader_start = parser_loader_start;
        loader_valid = parser_loader_valid;
        loader_word = s_axis_word;
        settings_load_valid = loader_load_valid;
        settings_load_table = loader_load_table;
        settings_load_address = loader_load_address;
        settings_load_word = loader_load_word;
        settings_address = 0;
        ingest_load_valid = loader_load_valid;
        ingest_load_table = loader_load_table;
        ingest_load_address = loader_load_address;
        ingest_load_word = loader_load_word;
        ingest_settings_last_cell = settings_word_last_cell;
        ingest_settings_type1 = settings_word_type1;
        ingest_settings_enhanced = settings_word_enhanced;
        ingest_settings_bundle_pucch = settings_word_bundle_pucch;
        ingest_settings_bundle_pusch = settings_word_bundle_pusch;
        ingest_settings_other_group_fields = settings_word_other_group_fields;
        ingest_settings_ul_dai_per_group = settings_word_ul_dai_per_group;
        ingest_settings_dai_mask = settings_word_dai_mask;
        ingest_settings_pri_match = settings_word_pri_match;
        ingest_settings_interleave = settings_word_interleave;
        ingest_start = parser_ingest_start;
        ingest_is_sps = parser_is_sps;
        ingest_is_extended = parser_is_extended;
        ingest_ticket = store_ticket;
        ingest_valid = parser_ingest_valid;
        ingest_word = s_axis_word;
        sequencer_clear = parser_clear;
        sequencer_request_advance = parser_request_advance;
        sequencer_request_report = parser_request_report;
        sequencer_request_answer = parser_request_answer;
        sequencer_request_slot = parser_request_slot;
        sequencer_request_ahead = parser_request_ahead;
        sequencer_busy = store_busy || survey_busy || select_busy || dai_busy || ledger_busy || marks_busy || sps_busy || type1_busy || type2_busy || type3_busy || placer_busy || sender_busy;
        start_survey = sequencer_start_survey;
        start_select = sequencer_start_select;
        start_rank = sequencer_start_rank;
        start_size = sequencer_start_size;
        start_place = sequencer_start_place;
        start_send = sequencer_start_send;
        // Results, with their DCI or later: verdict, then processes, marks and ledger
        late_in_valid = parser_result_valid;
        late_word = s_axis_word;
        late_last_cell = settings_word_last_cell;
        late_held_outcome_ack = processes_held_outcome_ack;
        late_held_outcome_ndi = processes_held_outcome_ndi;
        late_held_outcome_two_tbs = processes_held_outcome_two_tbs;
        late_held_outcome_cbg_0 = processes_held_outcome_cbg_0;
        late_held_outcome_cbg_1 = processes_held_outcome_cbg_1;
        late_held_pending = processes_held_pending;
        late_held_has_cbgs = processes_held_has_cbgs;
        late_held_room = processes_held_room;
        late_held_ticket = processes_held_ticket;
        late_held_entry = processes_held_entry;
        late_held_known_from = processes_held_known_from;
        late_standing_used = ledger_standing_used;
        late_standing_fresh = ledger_standing_fresh;
        late_standing_live = ledger_standing_live;
        late_forget_strays = parser_clear || (start_send && sender_good);
        verdict_valid = ingest_arriving || late_out_valid;
        if (ingest_arriving) begin
            verdict_arrival_to_has_process = ingest_arrival_to_has_process;
            verdict_arrival_to_process_cell = ingest_arrival_to_process_cell;
            verdict_arrival_to_process_number = ingest_arrival_to_process_number;
            verdict_arrival_to_has_record = ingest_arrival_to_has_record;
            verdict_arrival_to_ticket = ingest_arrival_to_ticket;
            verdict_arrival_to_entry = ingest_arrival_to_entry;
            verdict_arrival_to_room = ingest_arrival_to_room;
            verdict_arrival_to_wait = ingest_arrival_to_wait;
            verdict_arrival_pdsch_tbs = ingest_arrival_pdsch_tbs;
            verdict_arrival_pdsch_ack = ingest_arrival_pdsch_ack;
            verdict_arrival_pdsch_ndi = ingest_arrival_pdsch_ndi;
            verdict_arrival_pdsch_cbg_0 = ingest_arrival_pdsch_cbg_0;
            verdict_arrival_pdsch_cbg_1 = ingest_arrival_pdsch_cbg_1;
            verdict_arrival_pdsch_cbgs_0 = ingest_arrival_pdsch_cbgs_0;
            verdict_arrival_pdsch_cbgs_1 = ingest_arrival_pdsch_cbgs_1;
            verdict_arrival_pdsch_pending = ingest_arrival_pdsch_pending;
        end
        else begin
            verdict_arrival_to_has_process = late_arrival_to_has_process;
            verdict_arrival_to_process_cell = late_arrival_to_process_cell;
            verdict_arrival_to_process_number = late_arrival_to_process_number;
            verdict_arrival_to_has_record = late_arrival_to_has_record;
            verdict_arrival_to_ticket = late_arrival_to_ticket;
            verdict_arrival_to_entry = late_arrival_to_entry;
            verdict_arrival_to_room = late_arrival_to_room;
            verdict_arrival_to_wait = late_arrival_to_wait;
            verdict_arrival_pdsch_tbs = late_arrival_pdsch_tbs;
            verdict_arrival_pdsch_ack = late_arrival_pdsch_ack;
            verdict_arrival_pdsch_ndi = late_arrival_pdsch_ndi;
            verdict_arrival_pdsch_cbg_0 = late_arrival_pdsch_cbg_0;
            verdict_arrival_pdsch_cbg_1 = late_arrival_pdsch_cbg_1;
            verdict_arrival_pdsch_cbgs_0 = late_arrival_pdsch_cbgs_0;
            verdict_arrival_pdsch_cbgs_1 = late_arrival_pdsch_cbgs_1;
            verdict_arrival_pdsch_pending = late_arrival_pdsch_pending;
        end
        if (late_looking) begin
            wanted_cell = late_process_cell;
            wanted_number = late_process_number;
        end
        else begin
            wanted_cell = type3_process_cell;
            wanted_number = type3_process_number;
        end
        processes_clear = parser_clear;
        processes_advance = start_survey;
        processes_elapsed = sequencer_elapsed;
        processes_ahead = parser_request_ahead;
        processes_reception_to_has_process = verdict_reception_to_has_process;
        processes_reception_to_process_cell = verdict_reception_to_process_cell;
        processes_reception_to_process_number = verdict_reception_to_process_number;
        processes_reception_to_has_record = verdict_reception_to_has_record;
        processes_reception_to_ticket = verdict_reception_to_ticket;
        processes_reception_to_entry = verdict_reception_to_entry;
        processes_reception_to_room = verdict_reception_to_room;
        processes_reception_to_wait = verdict_reception_to_wait;
        processes_reception_outcome_ack = verdict_reception_outcome_ack;
        processes_reception_outcome_ndi = verdict_reception_outcome_ndi;
        processes_reception_outcome_two_tbs = verdict_reception_outcome_two_tbs;
        processes_reception_outcome_cbg_0 = verdict_reception_outcome_cbg_0;
        processes_reception_outcome_cbg_1 = verdict_reception_outcome_cbg_1;
        processes_reception_pending = verdict_reception_pending;
        processes_reception_cbgs = verdict_reception_cbgs;
        processes_process_cell = wanted_cell;
        processes_process_number = wanted_number;
        marks_type1 = settings_word_type1;
        marks_reception_to_has_process = verdict_reception_to_has_process;
        marks_reception_to_process_cell = verdict_reception_to_process_cell;
        marks_reception_to_process_number = verdict_reception_to_process_number;
        marks_reception_to_has_record = verdict_reception_to_has_record;
        marks_reception_to_ticket = verdict_reception_to_ticket;
        marks_reception_to_entry = verdict_reception_to_entry;
        marks_reception_to_room = verdict_reception_to_room;
        marks_reception_to_wait = verdict_reception_to_wait;
        marks_reception_outcome_ack = verdict_reception_outcome_ack;
        marks_reception_outcome_ndi = verdict_reception_outcome_ndi;
        marks_reception_outcome_two_tbs = verdict_reception_outcome_two_tbs;
        marks_reception_outcome_cbg_0 = verdict_reception_outcome_cbg_0;
        marks_reception_outcome_cbg_1 = verdict_reception_outcome_cbg_1;
        marks_reception_pending = verdict_reception_pending;
        marks_reception_cbgs = verdict_reception_cbgs;
        store_clear = parser_clear;
        store_walk = start_survey || start_select || start_place;
        store_rewrite = ~sequencer_during_place;
        store_out_ready = type1_in_ready;
        store_append = ingest_reader_done && ingest_has_record;
        store_free = ledger_free;
        store_keep = survey_out_valid || ledger_keep;
        if (sequencer_during_survey) begin
            store_record_remaining = survey_out_record_remaining;
            store_record_waiting = survey_out_record_waiting;
            store_record_past = survey_out_record_past;
            store_record_due = survey_out_record_due;
            store_record_reached = survey_out_record_reached;
            store_record_carried = survey_out_record_carried;
            store_record_ends_occasion = survey_out_record_ends_occasion;
            store_record_lends = survey_out_record_lends;
            store_record_pri = survey_out_record_pri;
            store_record_tag = survey_out_record_tag;
            store_record_one_shot = survey_out_record_one_shot;
            store_record_index = survey_out_record_index;
            store_record_sps = survey_out_record_sps;
            store_record_fallback = survey_out_record_fallback;
            store_record_counted = survey_out_record_counted;
            store_record_lone = survey_out_record_lone;
            store_record_cell = survey_out_record_cell;
            store_record_row = survey_out_record_row;
            store_record_k1 = survey_out_record_k1;
            store_record_counter_dai = survey_out_record_counter_dai;
            store_record_total_dai = survey_out_record_total_dai;
            store_record_positions = survey_out_record_positions;
            store_record_second = survey_out_record_second;
            store_record_back = survey_out_record_back;
            store_record_group = survey_out_record_group;
            store_record_both_groups = survey_out_record_both_groups;
            store_record_other_total_dai = survey_out_record_other_total_dai;
            store_record_gives = survey_out_record_gives;
            store_record_nfi = survey_out_record_nfi;
            store_record_in_group = survey_out_record_in_group;
            store_record_stale = survey_out_record_stale;
            store_record_ticket = survey_out_record_ticket;
            store_record_received = survey_out_record_received;
            store_record_bundle_of = survey_out_record_bundle_of;
            store_record_filled = survey_out_record_filled;
            store_record_stride = survey_out_record_stride;
            store_record_two_tbs = survey_out_record_two_tbs;
            store_record_per_cbg = survey_out_record_per_cbg;
            store_record_owned = survey_out_record_owned;
        end
        else if (sequencer_during_select) begin
            store_record_remaining = ledger_out_record_remaining;
            store_record_waiting = ledger_out_record_waiting;
            store_record_past = ledger_out_record_past;
            store_record_due = ledger_out_record_due;
            store_record_reached = ledger_out_record_reached;
            store_record_carried = ledger_out_record_carried;
            store_record_ends_occasion = ledger_out_record_ends_occasion;
            store_record_lends = ledger_out_record_lends;
            store_record_pri = ledger_out_record_pri;
            store_record_tag = ledger_out_record_tag;
            store_record_one_shot = ledger_out_record_one_shot;
            store_record_index = ledger_out_record_index;
            store_record_sps = ledger_out_record_sps;
            store_record_fallback = ledger_out_record_fallback;
            store_record_counted = ledger_out_record_counted;
            store_record_lone = ledger_out_record_lone;
            store_record_cell = ledger_out_record_cell;
            store_record_row = ledger_out_record_row;
            store_record_k1 = ledger_out_record_k1;
            store_record_counter_dai = ledger_out_record_counter_dai;
            store_record_total_dai = ledger_out_record_total_dai;
            store_record_positions = ledger_out_record_positions;
            store_record_second = ledger_out_record_second;
            store_record_back = ledger_out_record_back;
            store_record_group = ledger_out_record_group;
            store_record_both_groups = ledger_out_record_both_groups;
            store_record_other_total_dai = ledger_out_record_other_total_dai;
            store_record_gives = ledger_out_record_gives;
            store_record_nfi = ledger_out_record_nfi;
            store_record_in_group = ledger_out_record_in_group;
            store_record_stale = ledger_out_record_stale;
            store_record_ticket = ledger_out_record_ticket;
            store_record_received = ledger_out_record_received;
            store_record_bundle_of = ledger_out_record_bundle_of;
            store_record_filled = ledger_out_record_filled;
            store_record_stride = ledger_out_record_stride;
            store_record_two_tbs = ledger_out_record_two_tbs;
            store_record_per_cbg = ledger_out_record_per_cbg;
            store_record_owned = ledger_out_record_owned;
        end
        else begin
            store_record_remaining = ingest_record_remaining;
            store_record_waiting = ingest_record_waiting;
            store_record_past = ingest_record_past;
            store_record_due = ingest_record_due;
            store_record_reached = ingest_record_reached;
            store_record_carried = ingest_record_carried;
            store_record_ends_occasion = ingest_record_ends_occasion;
            store_record_lends = ingest_record_lends;
            store_record_pri = ingest_record_pri;
            store_record_tag = ingest_record_tag;
            store_record_one_shot = ingest_record_one_shot;
            store_record_index = ingest_record_index;
            store_record_sps = ingest_record_sps;
            store_record_fallback = ingest_record_fallback;
            store_record_counted = ingest_record_counted;
            store_record_lone = ingest_record_lone;
            store_record_cell = ingest_record_cell;
            store_record_row = ingest_record_row;
            store_record_k1 = ingest_record_k1;
            store_record_counter_dai = ingest_record_counter_dai;
            store_record_total_dai = ingest_record_total_dai;
            store_record_positions = ingest_record_positions;
            store_record_second = ingest_record_second;
            store_record_back = ingest_record_back;
            store_record_group = ingest_record_group;
            store_record_both_groups = ingest_record_both_groups;
            store_record_other_total_dai = ingest_record_other_total_dai;
            store_record_gives = ingest_record_gives;
            store_record_nfi = ingest_record_nfi;
            store_record_in_group = ingest_record_in_group;
            store_record_stale = ingest_record_stale;
            store_record_ticket = ingest_record_ticket;
            store_record_received = ingest_record_received;
            store_record_bundle_of = ingest_record_bundle_of;
            store_record_filled = ingest_record_filled;
            store_record_stride = ingest_record_stride;
            store_record_two_tbs = ingest_record_two_tbs;
            store_record_per_cbg = ingest_record_per_cbg;
            store_record_owned = ingest_record_owned;
        end
        // First walk: store, survey, store
        survey_start = start_survey;
        survey_pri_match = settings_word_pri_match;
        survey_elapsed = sequencer_elapsed;
        survey_horizon = sequencer_horizon;
        survey_release_valid = ingest_release_valid;
        survey_release_cell = ingest_release_cell;
        survey_release_index = ingest_release_index;
        survey_release_k1 = ingest_release_k1;
        survey_forget_releases = parser_clear || (start_select && |sequencer_elapsed);
        survey_in_valid = store_out_valid && sequencer_during_survey;
        survey_in_record_remaining = store_out_record_remaining;
        survey_in_record_waiting = store_out_record_waiting;
        survey_in_record_past = store_out_record_past;
        survey_in_record_due = store_out_record_due;
        survey_in_record_reached = store_out_record_reached;
        survey_in_record_carried = store_out_record_carried;
        survey_in_record_ends_occasion = store_out_record_ends_occasion;
        survey_in_record_lends = store_out_record_lends;
        survey_in_record_pri = store_out_record_pri;
        survey_in_record_tag = store_out_record_tag;
        survey_in_record_one_shot = store_out_record_one_shot;
        survey_in_record_index = store_out_record_index;
        survey_in_record_sps = store_out_record_sps;
        survey_in_record_fallback = store_out_record_fallback;
        survey_in_record_counted = store_out_record_counted;
        survey_in_record_lone = store_out_record_lone;
        survey_in_record_cell = store_out_record_cell;
        survey_in_record_row = store_out_record_row;
        survey_in_record_k1 = store_out_record_k1;
        survey_in_record_counter_dai = store_out_record_counter_dai;
        survey_in_record_total_dai = store_out_record_total_dai;
        survey_in_record_positions = store_out_record_positions;
        survey_in_record_second = store_out_record_second;
        survey_in_record_back = store_out_record_back;
        survey_in_record_group = store_out_record_group;
        survey_in_record_both_groups = store_out_record_both_groups;
        survey_in_record_other_total_dai = store_out_record_other_total_dai;
        survey_in_record_gives = store_out_record_gives;
        survey_in_record_nfi = store_out_record_nfi;
        survey_in_record_in_group = store_out_record_in_group;
        survey_in_record_stale = store_out_record_stale;
        survey_in_record_ticket = store_out_record_ticket;
        survey_in_record_received = store_out_record_received;
        survey_in_record_bundle_of = store_out_record_bundle_of;
        survey_in_record_filled = store_out_record_filled;
        survey_in_record_stride = store_out_record_stride;
        survey_in_record_two_tbs = store_out_record_two_tbs;
        survey_in_record_per_cbg = store_out_record_per_cbg;
        survey_in_record_owned = store_out_record_owned;
        planner_settings_last_cell = settings_word_last_cell;
        planner_settings_type1 = settings_word_type1;
        planner_settings_enhanced = settings_word_enhanced;
        planner_settings_bundle_pucch = settings_word_bundle_pucch;
        planner_settings_bundle_pusch = settings_word_bundle_pusch;
        planner_settings_other_group_fields = settings_word_other_group_fields;
        planner_settings_ul_dai_per_group = settings_word_ul_dai_per_group;
        planner_settings_dai_mask = settings_word_dai_mask;
        planner_settings_pri_match = settings_word_pri_match;
        planner_settings_interleave = settings_word_interleave;
        planner_trigger_pusch = parser_report_trigger_pusch;
        planner_trigger_has_ul_dai = parser_report_trigger_has_ul_dai;
        planner_trigger_ul_dai_0 = parser_report_trigger_ul_dai_0;
        planner_trigger_ul_dai_1 = parser_report_trigger_ul_dai_1;
        planner_trigger_ahead = parser_report_trigger_ahead;
        planner_summary_any = survey_summary_any;
        planner_summary_several = survey_summary_several;
        planner_summary_any_sps = survey_summary_any_sps;
        planner_summary_any_dci = survey_summary_any_dci;
        planner_summary_any_fallback = survey_summary_any_fallback;
        planner_summary_any_nfi_for_group_0 = survey_summary_any_nfi_for_group_0;
        planner_summary_occasion_passed = survey_summary_occasion_passed;
        planner_summary_occasion_before_report = survey_summary_occasion_before_report;
        planner_summary_lone = survey_summary_lone;
        planner_summary_repeats = survey_summary_repeats;
        planner_summary_type3 = survey_summary_type3;
        planner_summary_type3_index = survey_summary_type3_index;
        planner_summary_named = survey_summary_named;
        planner_summary_group = survey_summary_group;
        planner_summary_both_groups = survey_summary_both_groups;
        planner_summary_nfi = survey_summary_nfi;
        planner_summary_other_total_dai = survey_summary_other_total_dai;
        planner_summary_fallback_follows = survey_summary_fallback_follows;
        // Second walk: store, select, DAI counter, ledger, store
        select_start_survey = start_survey;
        select_start_select = start_select;
        select_start_rank = start_rank;
        select_start_size = start_size;
        select_start_place = start_place;
        select_start_send = start_send;
        select_enhanced = settings_word_enhanced;
        select_plan_full = planner_plan_full;
        select_plan_short = planner_plan_short;
        select_plan_plain = planner_plan_plain;
        select_plan_grouped = planner_plan_grouped;
        select_plan_type3 = planner_plan_type3;
        select_plan_type3_index = planner_plan_type3_index;
        select_plan_spatial = planner_plan_spatial;
        select_plan_ranked = planner_plan_ranked;
        select_plan_may_shrink = planner_plan_may_shrink;
        select_plan_included = planner_plan_included;
        select_plan_checked = planner_plan_checked;
        select_plan_nfi = planner_plan_nfi;
        select_elapsed = sequencer_elapsed;
        select_occasion_passed = survey_summary_occasion_passed;
        select_surveyed_valid = survey_out_valid;
        select_surveyed_remaining = survey_out_record_remaining;
        select_surveyed_waiting = survey_out_record_waiting;
        select_surveyed_past = survey_out_record_past;
        select_surveyed_due = survey_out_record_due;
        select_surveyed_reached = survey_out_record_reached;
        select_surveyed_carried = survey_out_record_carried;
        select_surveyed_ends_occasion = survey_out_record_ends_occasion;
        select_surveyed_lends = survey_out_record_lends;
        select_surveyed_pri = survey_out_record_pri;
        select_surveyed_tag = survey_out_record_tag;
        select_surveyed_one_shot = survey_out_record_one_shot;
        select_surveyed_index = survey_out_record_index;
        select_surveyed_sps = survey_out_record_sps;
        select_surveyed_fallback = survey_out_record_fallback;
        select_surveyed_counted = survey_out_record_counted;
        select_surveyed_lone = survey_out_record_lone;
        select_surveyed_cell = survey_out_record_cell;
        select_surveyed_row = survey_out_record_row;
        select_surveyed_k1 = survey_out_record_k1;
        select_surveyed_counter_dai = survey_out_record_counter_dai;
        select_surveyed_total_dai = survey_out_record_total_dai;
        select_surveyed_positions = survey_out_record_positions;
        select_surveyed_second = survey_out_record_second;
        select_surveyed_back = survey_out_record_back;
        select_surveyed_group = survey_out_record_group;
        select_surveyed_both_groups = survey_out_record_both_groups;
        select_surveyed_other_total_dai = survey_out_record_other_total_dai;
        select_surveyed_gives = survey_out_record_gives;
        select_surveyed_nfi = survey_out_record_nfi;
        select_surveyed_in_group = survey_out_record_in_group;
        select_surveyed_stale = survey_out_record_stale;
        select_surveyed_ticket = survey_out_record_ticket;
        select_surveyed_received = survey_out_record_received;
        select_surveyed_bundle_of = survey_out_record_bundle_of;
        select_surveyed_filled = survey_out_record_filled;
        select_surveyed_stride = survey_out_record_stride;
        select_surveyed_two_tbs = survey_out_record_two_tbs;
        select_surveyed_per_cbg = survey_out_record_per_cbg;
        select_surveyed_owned = survey_out_record_owned;
        select_in_valid = store_out_valid && sequencer_during_select;
        select_in_record_remaining = store_out_record_remaining;
        select_in_record_waiting = store_out_record_waiting;
        select_in_record_past = store_out_record_past;
        select_in_record_due = store_out_record_due;
        select_in_record_reached = store_out_record_reached;
        select_in_record_carried = store_out_record_carried;
        select_in_record_ends_occasion = store_out_record_ends_occasion;
        select_in_record_lends = store_out_record_lends;
        select_in_record_pri = store_out_record_pri;
        select_in_record_tag = store_out_record_tag;
        select_in_record_one_shot = store_out_record_one_shot;
        select_in_record_index = store_out_record_index;
        select_in_record_sps = store_out_record_sps;
        select_in_record_fallback = store_out_record_fallback;
        select_in_record_counted = store_out_record_counted;
        select_in_record_lone = store_out_record_lone;
        select_in_record_cell = store_out_record_cell;
        select_in_record_row = store_out_record_row;
        select_in_record_k1 = store_out_record_k1;
        select_in_record_counter_dai = store_out_record_counter_dai;
        select_in_record_total_dai = store_out_record_total_dai;
        select_in_record_positions = store_out_record_positions;
        select_in_record_second = store_out_record_second;
        select_in_record_back = store_out_record_back;
        select_in_record_group = store_out_record_group;
        select_in_record_both_groups = store_out_record_both_groups;
        select_in_record_other_total_dai = store_out_record_other_total_dai;
        select_in_record_gives = store_out_record_gives;
        select_in_record_nfi = store_out_record_nfi;
        select_in_record_in_group = store_out_record_in_group;
        select_in_record_stale = store_out_record_stale;
        select_in_record_ticket = store_out_record_ticket;
        select_in_record_received = store_out_record_received;
        select_in_record_bundle_of = store_out_record_bundle_of;
        select_in_record_filled = store_out_record_filled;
        select_in_record_stride = store_out_record_stride;
        select_in_record_two_tbs = store_out_record_two_tbs;
        select_in_record_per_cbg = store_out_record_per_cbg;
        select_in_record_owned = store_out_record_owned;
        dai_start = start_select;
        dai_settings_last_cell = settings_word_last_cell;
        dai_settings_type1 = settings_word_type1;
        dai_settings_enhanced = settings_word_enhanced;
        dai_settings_bundle_pucch = settings_word_bundle_pucch;
        dai_settings_bundle_pusch = settings_word_bundle_pusch;
        dai_settings_other_group_fields = settings_word_other_group_fields;
        dai_settings_ul_dai_per_group = settings_word_ul_dai_per_group;
        dai_settings_dai_mask = settings_word_dai_mask;
        dai_settings_pri_match = settings_word_pri_match;
        dai_settings_interleave = settings_word_interleave;
        dai_plan_full = planner_plan_full;
        dai_plan_short = planner_plan_short;
        dai_plan_plain = planner_plan_plain;
        dai_plan_grouped = planner_plan_grouped;
        dai_plan_type3 = planner_plan_type3;
        dai_plan_type3_index = planner_plan_type3_index;
        dai_plan_spatial = planner_plan_spatial;
        dai_plan_ranked = planner_plan_ranked;
        dai_plan_may_shrink = planner_plan_may_shrink;
        dai_plan_included = planner_plan_included;
        dai_plan_checked = planner_plan_checked;
        dai_plan_nfi = planner_plan_nfi;
        dai_in_valid = select_out_valid;
        dai_in_record_remaining = select_out_record_remaining;
        dai_in_record_waiting = select_out_record_waiting;
        dai_in_record_past = select_out_record_past;
        dai_in_record_due = select_out_record_due;
        dai_in_record_reached = select_out_record_reached;
        dai_in_record_carried = select_out_record_carried;
        dai_in_record_ends_occasion = select_out_record_ends_occasion;
        dai_in_record_lends = select_out_record_lends;
        dai_in_record_pri = select_out_record_pri;
        dai_in_record_tag = select_out_record_tag;
        dai_in_record_one_shot = select_out_record_one_shot;
        dai_in_record_index = select_out_record_index;
        dai_in_record_sps = select_out_record_sps;
        dai_in_record_fallback = select_out_record_fallback;
        dai_in_record_counted = select_out_record_counted;
        dai_in_record_lone = select_out_record_lone;
        dai_in_record_cell = select_out_record_cell;
        dai_in_record_row = select_out_record_row;
        dai_in_record_k1 = select_out_record_k1;
        dai_in_record_counter_dai = select_out_record_counter_dai;
        dai_in_record_total_dai = select_out_record_total_dai;
        dai_in_record_positions = select_out_record_positions;
        dai_in_record_second = select_out_record_second;
        dai_in_record_back = select_out_record_back;
        dai_in_record_group = select_out_record_group;
        dai_in_record_both_groups = select_out_record_both_groups;
        dai_in_record_other_total_dai = select_out_record_other_total_dai;
        dai_in_record_gives = select_out_record_gives;
        dai_in_record_nfi = select_out_record_nfi;
        dai_in_record_in_group = select_out_record_in_group;
        dai_in_record_stale = select_out_record_stale;
        dai_in_record_ticket = select_out_record_ticket;
        dai_in_record_received = select_out_record_received;
        dai_in_record_bundle_of = select_out_record_bundle_of;
        dai_in_record_filled = select_out_record_filled;
        dai_in_record_stride = select_out_record_stride;
        dai_in_record_two_tbs = select_out_record_two_tbs;
        dai_in_record_per_cbg = select_out_record_per_cbg;
        dai_in_record_owned = select_out_record_owned;
        ledger_clear = parser_clear;
        ledger_start_survey = start_survey;
        ledger_start_select = start_select;
        ledger_start_rank = start_rank;
        ledger_start_size = start_size;
        ledger_start_place = start_place;
        ledger_start_send = start_send;
        ledger_good = sender_good && ~parser_is_query;
        ledger_in_valid = dai_out_valid;
        ledger_in_record_remaining = dai_out_record_remaining;
        ledger_in_record_waiting = dai_out_record_waiting;
        ledger_in_record_past = dai_out_record_past;
        ledger_in_record_due = dai_out_record_due;
        ledger_in_record_reached = dai_out_record_reached;
        ledger_in_record_carried = dai_out_record_carried;
        ledger_in_record_ends_occasion = dai_out_record_ends_occasion;
        ledger_in_record_lends = dai_out_record_lends;
        ledger_in_record_pri = dai_out_record_pri;
        ledger_in_record_tag = dai_out_record_tag;
        ledger_in_record_one_shot = dai_out_record_one_shot;
        ledger_in_record_index = dai_out_record_index;
        ledger_in_record_sps = dai_out_record_sps;
        ledger_in_record_fallback = dai_out_record_fallback;
        ledger_in_record_counted = dai_out_record_counted;
        ledger_in_record_lone = dai_out_record_lone;
        ledger_in_record_cell = dai_out_record_cell;
        ledger_in_record_row = dai_out_record_row;
        ledger_in_record_k1 = dai_out_record_k1;
        ledger_in_record_counter_dai = dai_out_record_counter_dai;
        ledger_in_record_total_dai = dai_out_record_total_dai;
        ledger_in_record_positions = dai_out_record_positions;
        ledger_in_record_second = dai_out_record_second;
        ledger_in_record_back = dai_out_record_back;
        ledger_in_record_group = dai_out_record_group;
        ledger_in_record_both_groups = dai_out_record_both_groups;
        ledger_in_record_other_total_dai = dai_out_record_other_total_dai;
        ledger_in_record_gives = dai_out_record_gives;
        ledger_in_record_nfi = dai_out_record_nfi;
        ledger_in_record_in_group = dai_out_record_in_group;
        ledger_in_record_stale = dai_out_record_stale;
        ledger_in_record_ticket = dai_out_record_ticket;
        ledger_in_record_received = dai_out_record_received;
        ledger_in_record_bundle_of = dai_out_record_bundle_of;
        ledger_in_record_filled = dai_out_record_filled;
        ledger_in_record_stride = dai_out_record_stride;
        ledger_in_record_two_tbs = dai_out_record_two_tbs;
        ledger_in_record_per_cbg = dai_out_record_per_cbg;
        ledger_in_record_owned = dai_out_record_owned;
        ledger_received_has_process = verdict_reception_to_has_process;
        ledger_received_process_cell = verdict_reception_to_process_cell;
        ledger_received_process_number = verdict_reception_to_process_number;
        ledger_received_has_record = verdict_reception_to_has_record;
        ledger_received_ticket = verdict_reception_to_ticket;
        ledger_received_entry = verdict_reception_to_entry;
        ledger_received_room = verdict_reception_to_room;
        ledger_received_wait = verdict_reception_to_wait;
        ledger_covered = type3_covered;
        ledger_covered_process_cell = type3_covered_process_cell;
        ledger_covered_process_number = type3_covered_process_number;
        ledger_process_cell = wanted_cell;
        ledger_process_number = wanted_number;
        // Size, then the third walk: store, marks, a codebook, placer
        marks_spatial = planner_plan_spatial;
        marks_ready = type1_in_ready;
        marks_in_valid = store_out_valid && sequencer_during_place;
        marks_in_record_remaining = store_out_record_remaining;
        marks_in_record_waiting = store_out_record_waiting;
        marks_in_record_past = store_out_record_past;
        marks_in_record_due = store_out_record_due;
        marks_in_record_reached = store_out_record_reached;
        marks_in_record_carried = store_out_record_carried;
        marks_in_record_ends_occasion = store_out_record_ends_occasion;
        marks_in_record_lends = store_out_record_lends;
        marks_in_record_pri = store_out_record_pri;
        marks_in_record_tag = store_out_record_tag;
        marks_in_record_one_shot = store_out_record_one_shot;
        marks_in_record_index = store_out_record_index;
        marks_in_record_sps = store_out_record_sps;
        marks_in_record_fallback = store_out_record_fallback;
        marks_in_record_counted = store_out_record_counted;
        marks_in_record_lone = store_out_record_lone;
        marks_in_record_cell = store_out_record_cell;
        marks_in_record_row = store_out_record_row;
        marks_in_record_k1 = store_out_record_k1;
        marks_in_record_counter_dai = store_out_record_counter_dai;
        marks_in_record_total_dai = store_out_record_total_dai;
        marks_in_record_positions = store_out_record_positions;
        marks_in_record_second = store_out_record_second;
        marks_in_record_back = store_out_record_back;
        marks_in_record_group = store_out_record_group;
        marks_in_record_both_groups = store_out_record_both_groups;
        marks_in_record_other_total_dai = store_out_record_other_total_dai;
        marks_in_record_gives = store_out_record_gives;
        marks_in_record_nfi = store_out_record_nfi;
        marks_in_record_in_group = store_out_record_in_group;
        marks_in_record_stale = store_out_record_stale;
        marks_in_record_ticket = store_out_record_ticket;
        marks_in_record_received = store_out_record_received;
        marks_in_record_bundle_of = store_out_record_bundle_of;
        marks_in_record_filled = store_out_record_filled;
        marks_in_record_stride = store_out_record_stride;
        marks_in_record_two_tbs = store_out_record_two_tbs;
        marks_in_record_per_cbg = store_out_record_per_cbg;
        marks_in_record_owned = store_out_record_owned;
        sps_start_survey = start_survey;
        sps_start_select = start_select;
        sps_start_rank = start_rank;
        sps_start_size = start_size;
        sps_start_place = start_place;
        sps_start_send = start_send;
        sps_ranked = planner_plan_ranked;
        sps_short = planner_plan_short;
        sps_last_cell = settings_word_last_cell;
        sps_count_valid = select_out_valid;
        sps_count_record_remaining = select_out_record_remaining;
        sps_count_record_waiting = select_out_record_waiting;
        sps_count_record_past = select_out_record_past;
        sps_count_record_due = select_out_record_due;
        sps_count_record_reached = select_out_record_reached;
        sps_count_record_carried = select_out_record_carried;
        sps_count_record_ends_occasion = select_out_record_ends_occasion;
        sps_count_record_lends = select_out_record_lends;
        sps_count_record_pri = select_out_record_pri;
        sps_count_record_tag = select_out_record_tag;
        sps_count_record_one_shot = select_out_record_one_shot;
        sps_count_record_index = select_out_record_index;
        sps_count_record_sps = select_out_record_sps;
        sps_count_record_fallback = select_out_record_fallback;
        sps_count_record_counted = select_out_record_counted;
        sps_count_record_lone = select_out_record_lone;
        sps_count_record_cell = select_out_record_cell;
        sps_count_record_row = select_out_record_row;
        sps_count_record_k1 = select_out_record_k1;
        sps_count_record_counter_dai = select_out_record_counter_dai;
        sps_count_record_total_dai = select_out_record_total_dai;
        sps_count_record_positions = select_out_record_positions;
        sps_count_record_second = select_out_record_second;
        sps_count_record_back = select_out_record_back;
        sps_count_record_group = select_out_record_group;
        sps_count_record_both_groups = select_out_record_both_groups;
        sps_count_record_other_total_dai = select_out_record_other_total_dai;
        sps_count_record_gives = select_out_record_gives;
        sps_count_record_nfi = select_out_record_nfi;
        sps_count_record_in_group = select_out_record_in_group;
        sps_count_record_stale = select_out_record_stale;
        sps_count_record_ticket = select_out_record_ticket;
        sps_count_record_received = select_out_record_received;
        sps_count_record_bundle_of = select_out_record_bundle_of;
        sps_count_record_filled = select_out_record_filled;
        sps_count_record_stride = select_out_record_stride;
        sps_count_record_two_tbs = select_out_record_two_tbs;
        sps_count_record_per_cbg = select_out_record_per_cbg;
        sps_count_record_owned = select_out_record_owned;
        sps_take_valid = marks_out_valid;
        sps_take_record_remaining = marks_out_record_remaining;
        sps_take_record_waiting = marks_out_record_waiting;
        sps_take_record_past = marks_out_record_past;
        sps_take_record_due = marks_out_record_due;
        sps_take_record_reached = marks_out_record_reached;
        sps_take_record_carried = marks_out_record_carried;
        sps_take_record_ends_occasion = marks_out_record_ends_occasion;
        sps_take_record_lends = marks_out_record_lends;
        sps_take_record_pri = marks_out_record_pri;
        sps_take_record_tag = marks_out_record_tag;
        sps_take_record_one_shot = marks_out_record_one_shot;
        sps_take_record_index = marks_out_record_index;
        sps_take_record_sps = marks_out_record_sps;
        sps_take_record_fallback = marks_out_record_fallback;
        sps_take_record_counted = marks_out_record_counted;
        sps_take_record_lone = marks_out_record_lone;
        sps_take_record_cell = marks_out_record_cell;
        sps_take_record_row = marks_out_record_row;
        sps_take_record_k1 = marks_out_record_k1;
        sps_take_record_counter_dai = marks_out_record_counter_dai;
        sps_take_record_total_dai = marks_out_record_total_dai;
        sps_take_record_positions = marks_out_record_positions;
        sps_take_record_second = marks_out_record_second;
        sps_take_record_back = marks_out_record_back;
        sps_take_record_group = marks_out_record_group;
        sps_take_record_both_groups = marks_out_record_both_groups;
        sps_take_record_other_total_dai = marks_out_record_other_total_dai;
        sps_take_record_gives = marks_out_record_gives;
        sps_take_record_nfi = marks_out_record_nfi;
        sps_take_record_in_group = marks_out_record_in_group;
        sps_take_record_stale = marks_out_record_stale;
        sps_take_record_ticket = marks_out_record_ticket;
        sps_take_record_received = marks_out_record_received;
        sps_take_record_bundle_of = marks_out_record_bundle_of;
        sps_take_record_filled = marks_out_record_filled;
        sps_take_record_stride = marks_out_record_stride;
        sps_take_record_two_tbs = marks_out_record_two_tbs;
        sps_take_record_per_cbg = marks_out_record_per_cbg;
        sps_take_record_owned = marks_out_record_owned;
        type1_clear = parser_clear;
        type1_load_valid = loader_load_valid;
        type1_load_table = loader_load_table;
        type1_load_address = loader_load_address;
        type1_load_word = loader_load_word;
        type1_settings_last_cell = settings_word_last_cell;
        type1_settings_type1 = settings_word_type1;
        type1_settings_enhanced = settings_word_enhanced;
        type1_settings_bundle_pucch = settings_word_bundle_pucch;
        type1_settings_bundle_pusch = settings_word_bundle_pusch;
        type1_settings_other_group_fields = settings_word_other_group_fields;
        type1_settings_ul_dai_per_group = settings_word_ul_dai_per_group;
        type1_settings_dai_mask = settings_word_dai_mask;
        type1_settings_pri_match = settings_word_pri_match;
        type1_settings_interleave = settings_word_interleave;
        type1_plan_full = planner_plan_full;
        type1_plan_short = planner_plan_short;
        type1_plan_plain = planner_plan_plain;
        type1_plan_grouped = planner_plan_grouped;
        type1_plan_type3 = planner_plan_type3;
        type1_plan_type3_index = planner_plan_type3_index;
        type1_plan_spatial = planner_plan_spatial;
        type1_plan_ranked = planner_plan_ranked;
        type1_plan_may_shrink = planner_plan_may_shrink;
        type1_plan_included = planner_plan_included;
        type1_plan_checked = planner_plan_checked;
        type1_plan_nfi = planner_plan_nfi;
        type1_start_survey = start_survey;
        type1_start_select = start_select;
        type1_start_rank = start_rank;
        type1_start_size = start_size;
        type1_start_place = start_place;
        type1_start_send = start_send;
        type1_gap = sequencer_gap;
        type1_ahead = parser_request_ahead;
        type1_abort = ~sender_good;
        type1_in_valid = marks_out_valid;
        type1_in_record_remaining = marks_out_record_remaining;
        type1_in_record_waiting = marks_out_record_waiting;
        type1_in_record_past = marks_out_record_past;
        type1_in_record_due = marks_out_record_due;
        type1_in_record_reached = marks_out_record_reached;
        type1_in_record_carried = marks_out_record_carried;
        type1_in_record_ends_occasion = marks_out_record_ends_occasion;
        type1_in_record_lends = marks_out_record_lends;
        type1_in_record_pri = marks_out_record_pri;
        type1_in_record_tag = marks_out_record_tag;
        type1_in_record_one_shot = marks_out_record_one_shot;
        type1_in_record_index = marks_out_record_index;
        type1_in_record_sps = marks_out_record_sps;
        type1_in_record_fallback = marks_out_record_fallback;
        type1_in_record_counted = marks_out_record_counted;
        type1_in_record_lone = marks_out_record_lone;
        type1_in_record_cell = marks_out_record_cell;
        type1_in_record_row = marks_out_record_row;
        type1_in_record_k1 = marks_out_record_k1;
        type1_in_record_counter_dai = marks_out_record_counter_dai;
        type1_in_record_total_dai = marks_out_record_total_dai;
        type1_in_record_positions = marks_out_record_positions;
        type1_in_record_second = marks_out_record_second;
        type1_in_record_back = marks_out_record_back;
        type1_in_record_group = marks_out_record_group;
        type1_in_record_both_groups = marks_out_record_both_groups;
        type1_in_record_other_total_dai = marks_out_record_other_total_dai;
        type1_in_record_gives = marks_out_record_gives;
        type1_in_record_nfi = marks_out_record_nfi;
        type1_in_record_in_group = marks_out_record_in_group;
        type1_in_record_stale = marks_out_record_stale;
        type1_in_record_ticket = marks_out_record_ticket;
        type1_in_record_received = marks_out_record_received;
        type1_in_record_bundle_of = marks_out_record_bundle_of;
        type1_in_record_filled = marks_out_record_filled;
        type1_in_record_stride = marks_out_record_stride;
        type1_in_record_two_tbs = marks_out_record_two_tbs;
        type1_in_record_per_cbg = marks_out_record_per_cbg;
        type1_in_record_owned = marks_out_record_owned;
        type1_in_acks_first_tb = marks_acks_first_tb;
        type1_in_acks_second_tb = marks_acks_second_tb;
        type1_in_acks_received_bits = marks_acks_received_bits;
        type2_load_valid = loader_load_valid;
        type2_load_table = loader_load_table;
        type2_load_address = loader_load_address;
        type2_load_word = loader_load_word;
        type2_interleave = settings_word_interleave;
        type2_plan_full = planner_plan_full;
        type2_plan_short = planner_plan_short;
        type2_plan_plain = planner_plan_plain;
        type2_plan_grouped = planner_plan_grouped;
        type2_plan_type3 = planner_plan_type3;
        type2_plan_type3_index = planner_plan_type3_index;
        type2_plan_spatial = planner_plan_spatial;
        type2_plan_ranked = planner_plan_ranked;
        type2_plan_may_shrink = planner_plan_may_shrink;
        type2_plan_included = planner_plan_included;
        type2_plan_checked = planner_plan_checked;
        type2_plan_nfi = planner_plan_nfi;
        type2_size = start_size;
        type2_sps_total = sps_total;
        type2_sps_place = sps_place;
        type2_in_valid = marks_out_valid;
        type2_in_record_remaining = marks_out_record_remaining;
        type2_in_record_waiting = marks_out_record_waiting;
        type2_in_record_past = marks_out_record_past;
        type2_in_record_due = marks_out_record_due;
        type2_in_record_reached = marks_out_record_reached;
        type2_in_record_carried = marks_out_record_carried;
        type2_in_record_ends_occasion = marks_out_record_ends_occasion;
        type2_in_record_lends = marks_out_record_lends;
        type2_in_record_pri = marks_out_record_pri;
        type2_in_record_tag = marks_out_record_tag;
        type2_in_record_one_shot = marks_out_record_one_shot;
        type2_in_record_index = marks_out_record_index;
        type2_in_record_sps = marks_out_record_sps;
        type2_in_record_fallback = marks_out_record_fallback;
        type2_in_record_counted = marks_out_record_counted;
        type2_in_record_lone = marks_out_record_lone;
        type2_in_record_cell = marks_out_record_cell;
        type2_in_record_row = marks_out_record_row;
        type2_in_record_k1 = marks_out_record_k1;
        type2_in_record_counter_dai = marks_out_record_counter_dai;
        type2_in_record_total_dai = marks_out_record_total_dai;
        type2_in_record_positions = marks_out_record_positions;
        type2_in_record_second = marks_out_record_second;
        type2_in_record_back = marks_out_record_back;
        type2_in_record_group = marks_out_record_group;
        type2_in_record_both_groups = marks_out_record_both_groups;
        type2_in_record_other_total_dai = marks_out_record_other_total_dai;
        type2_in_record_gives = marks_out_record_gives;
        type2_in_record_nfi = marks_out_record_nfi;
        type2_in_record_in_group = marks_out_record_in_group;
        type2_in_record_stale = marks_out_record_stale;
        type2_in_record_ticket = marks_out_record_ticket;
        type2_in_record_received = marks_out_record_received;
        type2_in_record_bundle_of = marks_out_record_bundle_of;
        type2_in_record_filled = marks_out_record_filled;
        type2_in_record_stride = marks_out_record_stride;
        type2_in_record_two_tbs = marks_out_record_two_tbs;
        type2_in_record_per_cbg = marks_out_record_per_cbg;
        type2_in_record_owned = marks_out_record_owned;
        type2_in_acks_first_tb = marks_acks_first_tb;
        type2_in_acks_second_tb = marks_acks_second_tb;
        type2_in_acks_received_bits = marks_acks_received_bits;
        dai_closing_0_forced = planner_closing_0_forced;
        dai_closing_0_field = planner_closing_0_field;
        dai_closing_0_omit_if_empty = planner_closing_0_omit_if_empty;
        type2_extent_0_count = dai_extent_0_count;
        type2_extent_0_size = dai_extent_0_size;
        type2_extent_0_missed = dai_extent_0_missed;
        dai_closing_1_forced = planner_closing_1_forced;
        dai_closing_1_field = planner_closing_1_field;
        dai_closing_1_omit_if_empty = planner_closing_1_omit_if_empty;
        type2_extent_1_count = dai_extent_1_count;
        type2_extent_1_size = dai_extent_1_size;
        type2_extent_1_missed = dai_extent_1_missed;
        dai_closing_2_forced = planner_closing_2_forced;
        dai_closing_2_field = planner_closing_2_field;
        dai_closing_2_omit_if_empty = planner_closing_2_omit_if_empty;
        type2_extent_2_count = dai_extent_2_count;
        type2_extent_2_size = dai_extent_2_size;
        type2_extent_2_missed = dai_extent_2_missed;
        dai_closing_3_forced = planner_closing_3_forced;
        dai_closing_3_field = planner_closing_3_field;
        dai_closing_3_omit_if_empty = planner_closing_3_omit_if_empty;
        type2_extent_3_count = dai_extent_3_count;
        type2_extent_3_size = dai_extent_3_size;
        type2_extent_3_missed = dai_extent_3_missed;
        type3_load_valid = loader_load_valid;
        type3_load_table = loader_load_table;
        type3_load_address = loader_load_address;
        type3_load_word = loader_load_word;
        type3_last_cell = settings_word_last_cell;
        type3_plan_full = planner_plan_full;
        type3_plan_short = planner_plan_short;
        type3_plan_plain = planner_plan_plain;
        type3_plan_grouped = planner_plan_grouped;
        type3_plan_type3 = planner_plan_type3;
        type3_plan_type3_index = planner_plan_type3_index;
        type3_plan_spatial = planner_plan_spatial;
        type3_plan_ranked = planner_plan_ranked;
        type3_plan_may_shrink = planner_plan_may_shrink;
        type3_plan_included = planner_plan_included;
        type3_plan_checked = planner_plan_checked;
        type3_plan_nfi = planner_plan_nfi;
        type3_size = start_size;
        type3_standing_used = ledger_standing_used;
        type3_standing_fresh = ledger_standing_fresh;
        type3_standing_live = ledger_standing_live;
        type3_outcome_ack = processes_held_outcome_ack;
        type3_outcome_ndi = processes_held_outcome_ndi;
        type3_outcome_two_tbs = processes_held_outcome_two_tbs;
        type3_outcome_cbg_0 = processes_held_outcome_cbg_0;
        type3_outcome_cbg_1 = processes_held_outcome_cbg_1;
        type3_is_known = processes_is_known;
        placer_clear = start_survey;
        placer_word_index = sender_word_index;
        placer_piece_valid = type1_piece_valid || type2_piece_valid || type3_piece_valid;
        if (planner_plan_full) begin
            placer_piece_append = type1_piece_append;
            placer_piece_section = type1_piece_section;
            placer_piece_index = type1_piece_index;
            placer_piece_width = type1_piece_width;
            placer_piece_bits = type1_piece_bits;
        end
        else if (planner_plan_type3) begin
            placer_piece_append = type3_piece_append;
            placer_piece_section = type3_piece_section;
            placer_piece_index = type3_piece_index;
            placer_piece_width = type3_piece_width;
            placer_piece_bits = type3_piece_bits;
        end
        else begin
            placer_piece_append = type2_piece_append;
            placer_piece_section = type2_piece_section;
            placer_piece_index = type2_piece_index;
            placer_piece_width = type2_piece_width;
            placer_piece_bits = type2_piece_bits;
        end
        forecaster_clear = start_rank;
        forecaster_any_due = survey_summary_any;
        forecaster_type3 = planner_plan_type3;
        forecaster_valid = marks_out_valid && type1_in_ready;
        forecaster_record_remaining = marks_out_record_remaining;
        forecaster_record_waiting = marks_out_record_waiting;
        forecaster_record_past = marks_out_record_past;
        forecaster_record_due = marks_out_record_due;
        forecaster_record_reached = marks_out_record_reached;
        forecaster_record_carried = marks_out_record_carried;
        forecaster_record_ends_occasion = marks_out_record_ends_occasion;
        forecaster_record_lends = marks_out_record_lends;
        forecaster_record_pri = marks_out_record_pri;
        forecaster_record_tag = marks_out_record_tag;
        forecaster_record_one_shot = marks_out_record_one_shot;
        forecaster_record_index = marks_out_record_index;
        forecaster_record_sps = marks_out_record_sps;
        forecaster_record_fallback = marks_out_record_fallback;
        forecaster_record_counted = marks_out_record_counted;
        forecaster_record_lone = marks_out_record_lone;
        forecaster_record_cell = marks_out_record_cell;
        forecaster_record_row = marks_out_record_row;
        forecaster_record_k1 = marks_out_record_k1;
        forecaster_record_counter_dai = marks_out_record_counter_dai;
        forecaster_record_total_dai = marks_out_record_total_dai;
        forecaster_record_positions = marks_out_record_positions;
        forecaster_record_second = marks_out_record_second;
        forecaster_record_back = marks_out_record_back;
        forecaster_record_group = marks_out_record_group;
        forecaster_record_both_groups = marks_out_record_both_groups;
        forecaster_record_other_total_dai = marks_out_record_other_total_dai;
        forecaster_record_gives = marks_out_record_gives;
        forecaster_record_nfi = marks_out_record_nfi;
        forecaster_record_in_group = marks_out_record_in_group;
        forecaster_record_stale = marks_out_record_stale;
        forecaster_record_ticket = marks_out_record_ticket;
        forecaster_record_received = marks_out_record_received;
        forecaster_record_bundle_of = marks_out_record_bundle_of;
        forecaster_record_filled = marks_out_record_filled;
        forecaster_record_stride = marks_out_record_stride;
        forecaster_record_two_tbs = marks_out_record_two_tbs;
        forecaster_record_per_cbg = marks_out_record_per_cbg;
        forecaster_record_owned = marks_out_record_owned;
        forecaster_acks_first_tb = marks_acks_first_tb;
        forecaster_acks_second_tb = marks_acks_second_tb;
        forecaster_acks_received_bits = marks_acks_received_bits;
        forecaster_missed = type2_missed;
        forecaster_width = type2_piece_width;
        forecaster_length = placer_length;
        // Report out
        sender_is_query = parser_is_query;
        sender_forecast = forecaster_word;
        sender_stray_result = late_stray;
        sender_start = start_send;
        sender_halt_no_tables = parser_halt_no_tables;
        sender_halt_bad_packet = parser_halt_bad_packet;
        sender_halt_store_full = parser_halt_store_full;
        sender_faults_too_long = placer_too_long;
        sender_faults_bad_occasion = type1_missing || placer_collision;
        sender_faults_bad_total_dai = dai_conflict;
        sender_length = placer_length;
        sender_type3 = planner_plan_type3;
        sender_word = placer_word;
        sender_out_ready = m_axis_tready;
        m_axis_tvalid = sender_out_valid;
        m_axis_tlast = sender_out_last;
        m_axis_word = sender_out_word;
        m_axis_status_length = sender_out_status_length;
        m_axis_status_type3 = sender_out_status_type3;
        m_axis_status_forecast = sender_out_status_forecast;
        m_axis_status_stray_result = sender_out_status_stray_result;
        m_axis_status_no_tables = sender_out_status_no_tables;
        m_axis_status_bad_packet = sender_out_status_bad_packet;
        m_axis_status_store_full = sender_out_status_store_full;
        m_axis_status_too_long = sender_out_status_too_long;
        m_axis_status_bad_occasion = sender_out_status_bad_occasion;
        m_axis_status_bad_total_dai = sender_out_status_bad_total_dai;
        m_axis_status_early_type3 = sender_out_status_early_type3;
    end

    wire unused_fields = &{1'b0,
        sequencer_during_rank, sequencer_during_size, sequencer_during_send};
endmodule

`default_nettype wire
