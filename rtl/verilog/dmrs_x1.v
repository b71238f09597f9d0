// dmrs_x1: Despreads 5G NR DM-RS (types 1 and 2, basic and enhanced) to a channel estimate for every port.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Generated with rust-hdl by: nrcosim verilog dmrs_x1
//
// Parameters
//   lanes = 1: Subcarriers a clock: 1, 2 or 4
//   max_prb = 275: The widest allocation, in resource blocks: 1 to 275
//
// aclk is the only clock. aresetn is synchronous and active low; one clock of it is enough.
// Bits that are not listed are reserved: ignored on inputs, zero on outputs.
//
// s_axis_config (input): One word for each job; tlast is ignored
//   tdata[95:0] config: The settings of one DM-RS occasion.
//     +[15:0]    scrambling_id0: scramblingID0.
//     +[31:16]   scrambling_id1: scramblingID1.
//     +[43:32]   start_crb: First resource block, counted from CRB 0. START_CRB + N_PRB is at most 2474.
//     +[56:48]   n_prb: Resource blocks: 1 to the core's max_prb.
//     +[73:64]   slot: Slot within the frame: at most 639, or 39 with EXTENDED_CP.
//     +[79:76]   symbol: First DM-RS symbol within the slot.
//     +[80:80]   double_symbol: Two adjacent DM-RS symbols, and so two packets of samples.
//     +[81:81]   type2: Configuration type 2, not type 1.
//     +[82:82]   enhanced: dmrs-TypeEnh: covers of length 4.
//     +[83:83]   low_papr: dmrs-Downlink or dmrs-Uplink: a sequence for each CDM group.
//     +[84:84]   n_scid: n_SCID.
//     +[85:85]   pusch: PUSCH (cyclic-shift covers), not PDSCH (Walsh covers).
//     +[86:86]   extended_cp: 12 symbols a slot, not 14.
//     +[87:87]   fd_occ_off: An estimate for every pilot. Not with ENHANCED, PUSCH or EXTENDED_CP.
//     +[88:88]   odd_port: With FD_OCC_OFF, estimate the odd ports, not the even ones. Otherwise ignored.
//
// s_axis (input): The allocation's subcarriers in rising frequency; tlast ends each DM-RS symbol
//   tdata[31:0] sample, 1 x 32 bits from the low end: A complex sample, Q1.15.
//     +[15:0]    re, signed: In-phase part.
//     +[31:16]   im, signed: Quadrature part.
//
// m_axis (output): Two estimates a lane, each port's in rising frequency; tlast ends the job
//   tdata[95:0] estimate, 2 x 48 bits from the low end: A channel estimate, Q2.15, sign-extended from 17 bits.
//     +[23:0]    re, signed: In-phase part.
//     +[47:24]   im, signed: Quadrature part.
//   tuser[15:0] tag, 2 x 8 bits from the low end: Whose estimate the same position of tdata holds.
//     +[4:0]     port: DM-RS port, 0 to 23.
//     +[7:7]     present: There is an estimate. If not, it and PORT are zero.
//   tuser[23:16] status: What was wrong with the job. Zero except with tlast.
//     +[0:0]     bad_config: The configuration word was refused: its samples were dropped, and this is the job's only
//                beat.
//     +[1:1]     early_tlast: A symbol had tlast before its last subcarrier, and was filled with zeros.
//     +[2:2]     missing_tlast: A symbol had no tlast on its last subcarrier, and the beats up to the next tlast were
//                dropped.

`default_nettype none

module dmrs_x1 (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis_config:s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TVALID" *)
    input wire s_axis_config_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TREADY" *)
    output wire s_axis_config_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TDATA" *)
    input wire [95:0] s_axis_config_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TLAST" *)
    input wire s_axis_config_tlast,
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
    output wire [95:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire [23:0] m_axis_tuser,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast
);
    wire s_axis_config_core_tvalid, s_axis_config_core_tready;
    wire [95:0] s_axis_config_core_tdata;
    wire s_axis_config_unused_tlast;
    dmrs_x1_s_axis_config_skid s_axis_config_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(s_axis_config_tvalid),
        .in_ready(s_axis_config_tready),
        .in_data({s_axis_config_tlast, s_axis_config_tdata}),
        .out_valid(s_axis_config_core_tvalid),
        .out_ready(s_axis_config_core_tready),
        .out_data({s_axis_config_unused_tlast, s_axis_config_core_tdata})
    );

    wire s_axis_core_tvalid, s_axis_core_tready;
    wire [31:0] s_axis_core_tdata;
    wire s_axis_core_tlast;
    dmrs_x1_s_axis_skid s_axis_skid (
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
    wire [95:0] m_axis_core_tdata;
    wire [23:0] m_axis_core_tuser;
    assign m_axis_core_tuser[6:5] = 2'd0;
    assign m_axis_core_tuser[14:13] = 2'd0;
    assign m_axis_core_tuser[23:19] = 5'd0;
    wire m_axis_core_tlast;
    dmrs_x1_m_axis_skid m_axis_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(m_axis_core_tvalid),
        .in_ready(m_axis_core_tready),
        .in_data({m_axis_core_tlast, m_axis_core_tuser, m_axis_core_tdata}),
        .out_valid(m_axis_tvalid),
        .out_ready(m_axis_tready),
        .out_data({m_axis_tlast, m_axis_tuser, m_axis_tdata})
    );

    dmrs_x1_logic core (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_config_tvalid(s_axis_config_core_tvalid),
        .s_axis_config_tready(s_axis_config_core_tready),
        .s_axis_config_config_scrambling_id0(s_axis_config_core_tdata[15:0]),
        .s_axis_config_config_scrambling_id1(s_axis_config_core_tdata[31:16]),
        .s_axis_config_config_start_crb(s_axis_config_core_tdata[43:32]),
        .s_axis_config_config_n_prb(s_axis_config_core_tdata[56:48]),
        .s_axis_config_config_slot(s_axis_config_core_tdata[73:64]),
        .s_axis_config_config_symbol(s_axis_config_core_tdata[79:76]),
        .s_axis_config_config_double_symbol(s_axis_config_core_tdata[80:80]),
        .s_axis_config_config_type2(s_axis_config_core_tdata[81:81]),
        .s_axis_config_config_enhanced(s_axis_config_core_tdata[82:82]),
        .s_axis_config_config_low_papr(s_axis_config_core_tdata[83:83]),
        .s_axis_config_config_n_scid(s_axis_config_core_tdata[84:84]),
        .s_axis_config_config_pusch(s_axis_config_core_tdata[85:85]),
        .s_axis_config_config_extended_cp(s_axis_config_core_tdata[86:86]),
        .s_axis_config_config_fd_occ_off(s_axis_config_core_tdata[87:87]),
        .s_axis_config_config_odd_port(s_axis_config_core_tdata[88:88]),
        .s_axis_tvalid(s_axis_core_tvalid),
        .s_axis_tready(s_axis_core_tready),
        .s_axis_tlast(s_axis_core_tlast),
        .s_axis_sample_0_re(s_axis_core_tdata[15:0]),
        .s_axis_sample_0_im(s_axis_core_tdata[31:16]),
        .m_axis_tvalid(m_axis_core_tvalid),
        .m_axis_tready(m_axis_core_tready),
        .m_axis_tlast(m_axis_core_tlast),
        .m_axis_estimate_0_re(m_axis_core_tdata[23:0]),
        .m_axis_estimate_0_im(m_axis_core_tdata[47:24]),
        .m_axis_estimate_1_re(m_axis_core_tdata[71:48]),
        .m_axis_estimate_1_im(m_axis_core_tdata[95:72]),
        .m_axis_tag_0_port(m_axis_core_tuser[4:0]),
        .m_axis_tag_0_present(m_axis_core_tuser[7:7]),
        .m_axis_tag_1_port(m_axis_core_tuser[12:8]),
        .m_axis_tag_1_present(m_axis_core_tuser[15:15]),
        .m_axis_status_bad_config(m_axis_core_tuser[16:16]),
        .m_axis_status_early_tlast(m_axis_core_tuser[17:17]),
        .m_axis_status_missing_tlast(m_axis_core_tuser[18:18])
    );
endmodule

module dmrs_x1_s_axis_config_skid (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire [96:0] in_data,
    output reg out_valid,
    input wire out_ready,
    output reg [96:0] out_data
);
    reg head_valid, head_valid_next;
    reg [96:0] head, head_next;
    reg spare_free, spare_free_next;
    reg [96:0] spare, spare_next;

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

module dmrs_x1_s_axis_skid (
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

module dmrs_x1_m_axis_skid (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire [120:0] in_data,
    output reg out_valid,
    input wire out_ready,
    output reg [120:0] out_data
);
    reg head_valid, head_valid_next;
    reg [120:0] head, head_next;
    reg spare_free, spare_free_next;
    reg [120:0] spare, spare_next;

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

module dmrs_x1_setup_check (
    input wire aclk,
    input wire [11:0] start_crb,
    input wire [8:0] n_prb,
    input wire [9:0] slot,
    input wire [3:0] symbol,
    input wire double_symbol,
    input wire extended_cp,
    input wire conflict,
    output reg refused
);
    localparam signed [31:0] max_prb = 32'sd275;
    localparam signed [31:0] max_crb = 32'sd2474;

    reg [12:0] end_crb, end_crb_next;
    reg bad_size, bad_size_next;
    reg bad_time, bad_time_next;
    reg bad, bad_next;
    reg [4:0] last_symbol;

    always @(*) begin
        end_crb_next = start_crb + n_prb;
        bad_size_next = (n_prb == 0) || (n_prb > max_prb);
        last_symbol = symbol + double_symbol;
        // The slots of a frame at 60 kHz, which alone has the extended prefix, and at 960 kHz.
        if (extended_cp) begin
            bad_time_next = (slot >= 40) || (last_symbol >= 12);
        end
        else begin
            bad_time_next = (slot >= 640) || (last_symbol >= 14);
        end
        bad_next = bad_size || bad_time || conflict || (end_crb > max_crb);
        refused = bad;
    end

    always @(posedge aclk) begin
        end_crb <= end_crb_next;
        bad_size <= bad_size_next;
        bad_time <= bad_time_next;
        bad <= bad_next;
    end
endmodule

module dmrs_x1_setup_x1_reduce (
    input wire [64:0] dividend,
    output reg [30:0] remainder
);
    reg [36:0] folded;
    reg [30:0] sum;

    always @(*) begin
        // Replacing z^31 by the taps lowers the degree by 28, so twice is enough.
        folded = dividend[30:0];
        folded = folded ^ (dividend[64:31] << 0);
        folded = folded ^ (dividend[64:31] << 3);
        sum = folded[30:0];
        sum = sum ^ (folded[36:31] << 0);
        sum = sum ^ (folded[36:31] << 3);
        remainder = sum;
    end
endmodule

module dmrs_x1_setup_x1 (
    input wire aclk,
    input wire clear,
    input wire step,
    input wire exponent_bit,
    output reg [30:0] power
);
    reg [30:0] so_far, so_far_next;
    reg [60:0] square;
    reg [64:0] reduce_dividend;
    wire [30:0] reduce_remainder;

    dmrs_x1_setup_x1_reduce reduce (
        .dividend(reduce_dividend),
        .remainder(reduce_remainder)
    );

    always @(*) begin
        so_far_next = so_far;
        power = so_far;
        // Squaring moves bit i to bit 2i.
        square = 0;
        square = square | (so_far[0] << 0);
        square = square | (so_far[1] << 2);
        square = square | (so_far[2] << 4);
        square = square | (so_far[3] << 6);
        square = square | (so_far[4] << 8);
        square = square | (so_far[5] << 10);
        square = square | (so_far[6] << 12);
        square = square | (so_far[7] << 14);
        square = square | (so_far[8] << 16);
        square = square | (so_far[9] << 18);
        square = square | (so_far[10] << 20);
        square = square | (so_far[11] << 22);
        square = square | (so_far[12] << 24);
        square = square | (so_far[13] << 26);
        square = square | (so_far[14] << 28);
        square = square | (so_far[15] << 30);
        square = square | (so_far[16] << 32);
        square = square | (so_far[17] << 34);
        square = square | (so_far[18] << 36);
        square = square | (so_far[19] << 38);
        square = square | (so_far[20] << 40);
        square = square | (so_far[21] << 42);
        square = square | (so_far[22] << 44);
        square = square | (so_far[23] << 46);
        square = square | (so_far[24] << 48);
        square = square | (so_far[25] << 50);
        square = square | (so_far[26] << 52);
        square = square | (so_far[27] << 54);
        square = square | (so_far[28] << 56);
        square = square | (so_far[29] << 58);
        square = square | (so_far[30] << 60);
        if (exponent_bit) begin
            reduce_dividend = square << 4;
        end
        else begin
            reduce_dividend = square;
        end
        if (clear) begin
            so_far_next = 1;
        end
        else if (step) begin
            so_far_next = reduce_remainder;
        end
    end

    always @(posedge aclk) begin
        so_far <= so_far_next;
    end
endmodule

module dmrs_x1_setup_x2_reduce (
    input wire [64:0] dividend,
    output reg [30:0] remainder
);
    reg [36:0] folded;
    reg [30:0] sum;

    always @(*) begin
        // Replacing z^31 by the taps lowers the degree by 28, so twice is enough.
        folded = dividend[30:0];
        folded = folded ^ (dividend[64:31] << 0);
        folded = folded ^ (dividend[64:31] << 1);
        folded = folded ^ (dividend[64:31] << 2);
        folded = folded ^ (dividend[64:31] << 3);
        sum = folded[30:0];
        sum = sum ^ (folded[36:31] << 0);
        sum = sum ^ (folded[36:31] << 1);
        sum = sum ^ (folded[36:31] << 2);
        sum = sum ^ (folded[36:31] << 3);
        remainder = sum;
    end
endmodule

module dmrs_x1_setup_x2 (
    input wire aclk,
    input wire clear,
    input wire step,
    input wire exponent_bit,
    output reg [30:0] power
);
    reg [30:0] so_far, so_far_next;
    reg [60:0] square;
    reg [64:0] reduce_dividend;
    wire [30:0] reduce_remainder;

    dmrs_x1_setup_x2_reduce reduce (
        .dividend(reduce_dividend),
        .remainder(reduce_remainder)
    );

    always @(*) begin
        so_far_next = so_far;
        power = so_far;
        // Squaring moves bit i to bit 2i.
        square = 0;
        square = square | (so_far[0] << 0);
        square = square | (so_far[1] << 2);
        square = square | (so_far[2] << 4);
        square = square | (so_far[3] << 6);
        square = square | (so_far[4] << 8);
        square = square | (so_far[5] << 10);
        square = square | (so_far[6] << 12);
        square = square | (so_far[7] << 14);
        square = square | (so_far[8] << 16);
        square = square | (so_far[9] << 18);
        square = square | (so_far[10] << 20);
        square = square | (so_far[11] << 22);
        square = square | (so_far[12] << 24);
        square = square | (so_far[13] << 26);
        square = square | (so_far[14] << 28);
        square = square | (so_far[15] << 30);
        square = square | (so_far[16] << 32);
        square = square | (so_far[17] << 34);
        square = square | (so_far[18] << 36);
        square = square | (so_far[19] << 38);
        square = square | (so_far[20] << 40);
        square = square | (so_far[21] << 42);
        square = square | (so_far[22] << 44);
        square = square | (so_far[23] << 46);
        square = square | (so_far[24] << 48);
        square = square | (so_far[25] << 50);
        square = square | (so_far[26] << 52);
        square = square | (so_far[27] << 54);
        square = square | (so_far[28] << 56);
        square = square | (so_far[29] << 58);
        square = square | (so_far[30] << 60);
        if (exponent_bit) begin
            reduce_dividend = square << 4;
        end
        else begin
            reduce_dividend = square;
        end
        if (clear) begin
            so_far_next = 1;
        end
        else if (step) begin
            so_far_next = reduce_remainder;
        end
    end

    always @(posedge aclk) begin
        so_far <= so_far_next;
    end
endmodule

module dmrs_x1_setup_group (
    input wire aclk,
    input wire clear,
    input wire step,
    input wire count_bit,
    input wire [15:0] scrambling_id0,
    input wire [15:0] scrambling_id1,
    input wire n_scid,
    input wire plus_one,
    input wire double_symbol,
    output reg [16:0] seed_low,
    output reg [13:0] seed_first_high,
    output reg [13:0] seed_last_high
);
    reg [15:0] n_id, n_id_next;
    reg [13:0] product, product_next;
    reg [13:0] factor;
    reg [13:0] partial_product;
    reg [13:0] symbol_step;

    always @(*) begin
        product_next = product;
        if (n_scid) begin
            n_id_next = scrambling_id1;
        end
        else begin
            n_id_next = scrambling_id0;
        end
        factor = (n_id << 1) | 1;
        partial_product = 0;
        if (count_bit) begin
            partial_product = factor;
        end
        if (clear) begin
            product_next = 0;
        end
        else if (step) begin
            product_next = (product << 1) + partial_product;
        end
        symbol_step = 0;
        if (double_symbol) begin
            symbol_step = factor;
        end
        seed_low = (n_id << 1) | n_scid;
        seed_first_high = product + plus_one;
        seed_last_high = product + symbol_step + plus_one;
    end

    always @(posedge aclk) begin
        n_id <= n_id_next;
        product <= product_next;
    end
endmodule

module dmrs_x1_setup (
    input wire aclk,
    input wire aresetn,
    input wire word_valid,
    output reg word_ready,
    input wire [15:0] word_scrambling_id0,
    input wire [15:0] word_scrambling_id1,
    input wire [11:0] word_start_crb,
    input wire [8:0] word_n_prb,
    input wire [9:0] word_slot,
    input wire [3:0] word_symbol,
    input wire word_double_symbol,
    input wire word_type2,
    input wire word_enhanced,
    input wire word_low_papr,
    input wire word_n_scid,
    input wire word_pusch,
    input wire word_extended_cp,
    input wire word_fd_occ_off,
    input wire word_odd_port,
    output reg job_valid,
    input wire job_ready,
    output reg job_mode_double_symbol,
    output reg job_mode_type2,
    output reg job_mode_enhanced,
    output reg job_mode_pusch,
    output reg job_mode_fd_occ_off,
    output reg job_mode_odd_port,
    output reg [8:0] job_n_prb,
    output reg job_odd_start_crb,
    output reg job_refused,
    output reg sequence_valid,
    input wire sequence_taken,
    output reg [30:0] start_of_x1,
    output reg [30:0] start_of_x2,
    output reg [16:0] seed_0_low,
    output reg [13:0] seed_0_first_high,
    output reg [13:0] seed_0_last_high,
    output reg [16:0] seed_1_low,
    output reg [13:0] seed_1_first_high,
    output reg [13:0] seed_1_last_high,
    output reg [16:0] seed_2_low,
    output reg [13:0] seed_2_first_high,
    output reg [13:0] seed_2_last_high
);
    localparam [2:0] Phase_Idle = 3'd0;
    localparam [2:0] Phase_Scale = 3'd1;
    localparam [2:0] Phase_Offset = 3'd2;
    localparam [2:0] Phase_Serial = 3'd3;
    localparam [2:0] Phase_Done = 3'd4;

    reg [2:0] phase, phase_next;
    reg offering, offering_next;
    reg [15:0] settings_scrambling_id0, settings_scrambling_id0_next;
    reg [15:0] settings_scrambling_id1, settings_scrambling_id1_next;
    reg [11:0] settings_start_crb, settings_start_crb_next;
    reg [8:0] settings_n_prb, settings_n_prb_next;
    reg [9:0] settings_slot, settings_slot_next;
    reg [3:0] settings_symbol, settings_symbol_next;
    reg settings_double_symbol, settings_double_symbol_next;
    reg settings_type2, settings_type2_next;
    reg settings_enhanced, settings_enhanced_next;
    reg settings_low_papr, settings_low_papr_next;
    reg settings_n_scid, settings_n_scid_next;
    reg settings_pusch, settings_pusch_next;
    reg settings_extended_cp, settings_extended_cp_next;
    reg settings_fd_occ_off, settings_fd_occ_off_next;
    reg settings_odd_port, settings_odd_port_next;
    reg [13:0] symbols_before_slot, symbols_before_slot_next;
    reg [12:0] blocks_before_start, blocks_before_start_next;
    reg [13:0] symbol_count, symbol_count_next;
    reg [13:0] exponent, exponent_next;
    reg [3:0] bits_left, bits_left_next;
    reg [11:0] check_start_crb;
    reg [8:0] check_n_prb;
    reg [9:0] check_slot;
    reg [3:0] check_symbol;
    reg check_double_symbol;
    reg check_extended_cp;
    reg check_conflict;
    wire check_refused;
    reg x1_clear;
    reg x1_step;
    reg x1_exponent_bit;
    wire [30:0] x1_power;
    reg x2_clear;
    reg x2_step;
    reg x2_exponent_bit;
    wire [30:0] x2_power;
    reg group_0_clear;
    reg group_0_step;
    reg group_0_count_bit;
    reg [15:0] group_0_scrambling_id0;
    reg [15:0] group_0_scrambling_id1;
    reg group_0_n_scid;
    reg group_0_plus_one;
    reg group_0_double_symbol;
    wire [16:0] group_0_seed_low;
    wire [13:0] group_0_seed_first_high;
    wire [13:0] group_0_seed_last_high;
    reg group_1_clear;
    reg group_1_step;
    reg group_1_count_bit;
    reg [15:0] group_1_scrambling_id0;
    reg [15:0] group_1_scrambling_id1;
    reg group_1_n_scid;
    reg group_1_plus_one;
    reg group_1_double_symbol;
    wire [16:0] group_1_seed_low;
    wire [13:0] group_1_seed_first_high;
    wire [13:0] group_1_seed_last_high;
    reg group_2_clear;
    reg group_2_step;
    reg group_2_count_bit;
    reg [15:0] group_2_scrambling_id0;
    reg [15:0] group_2_scrambling_id1;
    reg group_2_n_scid;
    reg group_2_plus_one;
    reg group_2_double_symbol;
    wire [16:0] group_2_seed_low;
    wire [13:0] group_2_seed_first_high;
    wire [13:0] group_2_seed_last_high;

    dmrs_x1_setup_check check (
        .aclk(aclk),
        .start_crb(check_start_crb),
        .n_prb(check_n_prb),
        .slot(check_slot),
        .symbol(check_symbol),
        .double_symbol(check_double_symbol),
        .extended_cp(check_extended_cp),
        .conflict(check_conflict),
        .refused(check_refused)
    );

    dmrs_x1_setup_x1 x1 (
        .aclk(aclk),
        .clear(x1_clear),
        .step(x1_step),
        .exponent_bit(x1_exponent_bit),
        .power(x1_power)
    );

    dmrs_x1_setup_x2 x2 (
        .aclk(aclk),
        .clear(x2_clear),
        .step(x2_step),
        .exponent_bit(x2_exponent_bit),
        .power(x2_power)
    );

    dmrs_x1_setup_group group_0 (
        .aclk(aclk),
        .clear(group_0_clear),
        .step(group_0_step),
        .count_bit(group_0_count_bit),
        .scrambling_id0(group_0_scrambling_id0),
        .scrambling_id1(group_0_scrambling_id1),
        .n_scid(group_0_n_scid),
        .plus_one(group_0_plus_one),
        .double_symbol(group_0_double_symbol),
        .seed_low(group_0_seed_low),
        .seed_first_high(group_0_seed_first_high),
        .seed_last_high(group_0_seed_last_high)
    );

    dmrs_x1_setup_group group_1 (
        .aclk(aclk),
        .clear(group_1_clear),
        .step(group_1_step),
        .count_bit(group_1_count_bit),
        .scrambling_id0(group_1_scrambling_id0),
        .scrambling_id1(group_1_scrambling_id1),
        .n_scid(group_1_n_scid),
        .plus_one(group_1_plus_one),
        .double_symbol(group_1_double_symbol),
        .seed_low(group_1_seed_low),
        .seed_first_high(group_1_seed_first_high),
        .seed_last_high(group_1_seed_last_high)
    );

    dmrs_x1_setup_group group_2 (
        .aclk(aclk),
        .clear(group_2_clear),
        .step(group_2_step),
        .count_bit(group_2_count_bit),
        .scrambling_id0(group_2_scrambling_id0),
        .scrambling_id1(group_2_scrambling_id1),
        .n_scid(group_2_n_scid),
        .plus_one(group_2_plus_one),
        .double_symbol(group_2_double_symbol),
        .seed_low(group_2_seed_low),
        .seed_first_high(group_2_seed_first_high),
        .seed_last_high(group_2_seed_last_high)
    );

    always @(*) begin
        phase_next = phase;
        offering_next = offering;
        settings_scrambling_id0_next = settings_scrambling_id0;
        settings_scrambling_id1_next = settings_scrambling_id1;
        settings_start_crb_next = settings_start_crb;
        settings_n_prb_next = settings_n_prb;
        settings_slot_next = settings_slot;
        settings_symbol_next = settings_symbol;
        settings_double_symbol_next = settings_double_symbol;
        settings_type2_next = settings_type2;
        settings_enhanced_next = settings_enhanced;
        settings_low_papr_next = settings_low_papr;
        settings_n_scid_next = settings_n_scid;
        settings_pusch_next = settings_pusch;
        settings_extended_cp_next = settings_extended_cp;
        settings_fd_occ_off_next = settings_fd_occ_off;
        settings_odd_port_next = settings_odd_port;
        symbol_count_next = symbol_count;
        exponent_next = exponent;
        bits_left_next = bits_left;
        word_ready = phase == Phase_Idle;
        sequence_valid = phase == Phase_Done;
        job_valid = offering;
        if (job_ready) begin
            offering_next = 1'b0;
        end
        check_start_crb = settings_start_crb;
        check_n_prb = settings_n_prb;
        check_slot = settings_slot;
        check_symbol = settings_symbol;
        check_double_symbol = settings_double_symbol;
        check_extended_cp = settings_extended_cp;
        check_conflict = settings_fd_occ_off && (settings_enhanced || settings_pusch || settings_extended_cp);
        job_refused = check_refused;
        job_odd_start_crb = settings_start_crb[0];
        job_mode_double_symbol = settings_double_symbol;
        job_mode_type2 = settings_type2;
        job_mode_enhanced = settings_enhanced;
        job_mode_pusch = settings_pusch;
        job_mode_fd_occ_off = settings_fd_occ_off;
        job_mode_odd_port = settings_odd_port;
        if (check_refused) begin
            job_n_prb = 1;
        end
        else begin
            job_n_prb = settings_n_prb;
        end
        if (settings_extended_cp) begin
            symbols_before_slot_next = (settings_slot << 3) + (settings_slot << 2);
        end
        else begin
            symbols_before_slot_next = (settings_slot << 4) - (settings_slot << 1);
        end
        if (settings_type2) begin
            blocks_before_start_next = settings_start_crb << 1;
        end
        else begin
            blocks_before_start_next = (settings_start_crb << 1) + settings_start_crb;
        end
        case (phase)
            Phase_Idle:
                begin
                    settings_scrambling_id0_next = word_scrambling_id0;
                    settings_scrambling_id1_next = word_scrambling_id1;
                    settings_start_crb_next = word_start_crb;
                    settings_n_prb_next = word_n_prb;
                    settings_slot_next = word_slot;
                    settings_symbol_next = word_symbol;
                    settings_double_symbol_next = word_double_symbol;
                    settings_type2_next = word_type2;
                    settings_enhanced_next = word_enhanced;
                    settings_low_papr_next = word_low_papr;
                    settings_n_scid_next = word_n_scid;
                    settings_pusch_next = word_pusch;
                    settings_extended_cp_next = word_extended_cp;
                    settings_fd_occ_off_next = word_fd_occ_off;
                    settings_odd_port_next = word_odd_port;
                    if (word_valid) begin
                        phase_next = Phase_Scale;
                    end
                end
            Phase_Scale:
                begin
                    phase_next = Phase_Offset;
                end
            Phase_Offset:
                begin
                    symbol_count_next = symbols_before_slot + settings_symbol + 1;
                    // A block takes 4 bits, and N_c = 1600 come before the first.
                    exponent_next = blocks_before_start + 400;
                    bits_left_next = 14;
                    offering_next = 1'b1;
                    phase_next = Phase_Serial;
                end
            Phase_Serial:
                begin
                    symbol_count_next = symbol_count << 1;
                    exponent_next = exponent << 1;
                    bits_left_next = bits_left - 1;
                    if (bits_left == 1) begin
                        phase_next = Phase_Done;
                    end
                end
            default:
                begin
                    // Phase_Done
                    if (sequence_taken) begin
                        phase_next = Phase_Idle;
                    end
                end
        endcase
        x1_clear = phase == Phase_Offset;
        x1_step = phase == Phase_Serial;
        x1_exponent_bit = exponent[13];
        start_of_x1 = x1_power;
        x2_clear = phase == Phase_Offset;
        x2_step = phase == Phase_Serial;
        x2_exponent_bit = exponent[13];
        start_of_x2 = x2_power;
        group_0_clear = phase == Phase_Offset;
        group_0_step = phase == Phase_Serial;
        group_0_count_bit = symbol_count[13];
        group_0_scrambling_id0 = settings_scrambling_id0;
        group_0_scrambling_id1 = settings_scrambling_id1;
        group_0_n_scid = settings_n_scid ^ 1'b0;
        group_0_plus_one = 1'b0;
        group_0_double_symbol = settings_double_symbol;
        seed_0_low = group_0_seed_low;
        seed_0_first_high = group_0_seed_first_high;
        seed_0_last_high = group_0_seed_last_high;
        group_1_clear = phase == Phase_Offset;
        group_1_step = phase == Phase_Serial;
        group_1_count_bit = symbol_count[13];
        group_1_scrambling_id0 = settings_scrambling_id0;
        group_1_scrambling_id1 = settings_scrambling_id1;
        group_1_n_scid = settings_n_scid ^ (1'b1 && settings_low_papr);
        group_1_plus_one = 1'b0;
        group_1_double_symbol = settings_double_symbol;
        seed_1_low = group_1_seed_low;
        seed_1_first_high = group_1_seed_first_high;
        seed_1_last_high = group_1_seed_last_high;
        group_2_clear = phase == Phase_Offset;
        group_2_step = phase == Phase_Serial;
        group_2_count_bit = symbol_count[13];
        group_2_scrambling_id0 = settings_scrambling_id0;
        group_2_scrambling_id1 = settings_scrambling_id1;
        group_2_n_scid = settings_n_scid ^ 1'b0;
        group_2_plus_one = 1'b1 && settings_low_papr;
        group_2_double_symbol = settings_double_symbol;
        seed_2_low = group_2_seed_low;
        seed_2_first_high = group_2_seed_first_high;
        seed_2_last_high = group_2_seed_last_high;
    end

    always @(posedge aclk) begin
        phase <= phase_next;
        offering <= offering_next;
        settings_scrambling_id0 <= settings_scrambling_id0_next;
        settings_scrambling_id1 <= settings_scrambling_id1_next;
        settings_start_crb <= settings_start_crb_next;
        settings_n_prb <= settings_n_prb_next;
        settings_slot <= settings_slot_next;
        settings_symbol <= settings_symbol_next;
        settings_double_symbol <= settings_double_symbol_next;
        settings_type2 <= settings_type2_next;
        settings_enhanced <= settings_enhanced_next;
        settings_low_papr <= settings_low_papr_next;
        settings_n_scid <= settings_n_scid_next;
        settings_pusch <= settings_pusch_next;
        settings_extended_cp <= settings_extended_cp_next;
        settings_fd_occ_off <= settings_fd_occ_off_next;
        settings_odd_port <= settings_odd_port_next;
        symbols_before_slot <= symbols_before_slot_next;
        blocks_before_start <= blocks_before_start_next;
        symbol_count <= symbol_count_next;
        exponent <= exponent_next;
        bits_left <= bits_left_next;
        if (!aresetn) begin
            phase <= Phase_Idle;
            offering <= 1'h0;
        end
    end
endmodule

module dmrs_x1_arrivals_ram (
    input wire aclk,
    input wire write_enable,
    input wire [15:0] write_address,
    input wire write_data,
    input wire read_enable,
    input wire [15:0] read_address,
    output reg read_data
);
    (* ram_style = "distributed" *) reg [0:0] words [0:15];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[3:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[3:0]];
        end
    end
endmodule

module dmrs_x1_arrivals_word_ram (
    input wire aclk,
    input wire write_enable,
    input wire [15:0] write_address,
    input wire [31:0] write_data,
    input wire read_enable,
    input wire [15:0] read_address,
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

module dmrs_x1_arrivals (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire in_data,
    output reg out_valid,
    input wire out_ready,
    output reg out_data,
    input wire signed [15:0] in_word_0_re,
    input wire signed [15:0] in_word_0_im,
    output reg signed [15:0] out_word_0_re,
    output reg signed [15:0] out_word_0_im
);
    localparam signed [31:0] almost_full = 32'sd15;

    reg [3:0] write_pointer, write_pointer_next;
    reg [3:0] read_pointer, read_pointer_next;
    reg [3:0] stored, stored_next;
    reg any_stored, any_stored_next;
    reg room, room_next;
    reg reading_0, reading_0_next;
    reg push;
    reg pop;
    reg advance;
    reg ram_write_enable;
    reg [15:0] ram_write_address;
    reg ram_write_data;
    reg ram_read_enable;
    reg [15:0] ram_read_address;
    wire ram_read_data;
    reg word_ram_0_write_enable;
    reg [15:0] word_ram_0_write_address;
    reg signed [15:0] word_ram_0_write_data_re;
    reg signed [15:0] word_ram_0_write_data_im;
    reg word_ram_0_read_enable;
    reg [15:0] word_ram_0_read_address;
    wire signed [15:0] word_ram_0_read_data_re;
    wire signed [15:0] word_ram_0_read_data_im;

    dmrs_x1_arrivals_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );

    dmrs_x1_arrivals_word_ram word_ram_0 (
        .aclk(aclk),
        .write_enable(word_ram_0_write_enable),
        .write_address(word_ram_0_write_address),
        .write_data({word_ram_0_write_data_im, word_ram_0_write_data_re}),
        .read_enable(word_ram_0_read_enable),
        .read_address(word_ram_0_read_address),
        .read_data({word_ram_0_read_data_im, word_ram_0_read_data_re})
    );

    always @(*) begin
        write_pointer_next = write_pointer;
        read_pointer_next = read_pointer;
        stored_next = stored;
        any_stored_next = any_stored;
        room_next = room;
        reading_0_next = reading_0;
        in_ready = room;
        out_valid = reading_0;
        out_data = ram_read_data;
        advance = out_ready || ~reading_0;
        push = in_valid && room;
        pop = advance && any_stored;
        ram_write_enable = push;
        ram_write_address = write_pointer;
        ram_write_data = in_data;
        ram_read_enable = advance;
        ram_read_address = read_pointer;
        word_ram_0_write_enable = push;
        word_ram_0_write_address = write_pointer;
        word_ram_0_write_data_re = in_word_0_re;
        word_ram_0_write_data_im = in_word_0_im;
        word_ram_0_read_enable = advance;
        word_ram_0_read_address = read_pointer;
        out_word_0_re = word_ram_0_read_data_re;
        out_word_0_im = word_ram_0_read_data_im;
        if (push) begin
            write_pointer_next = write_pointer + 1;
        end
        if (pop) begin
            read_pointer_next = read_pointer + 1;
        end
        if (advance) begin
            reading_0_next = any_stored;
        end
        if (push && ~pop) begin
            stored_next = stored + 1;
            any_stored_next = 1'b1;
            room_next = stored != almost_full;
        end
        else if (pop && ~push) begin
            stored_next = stored - 1;
            any_stored_next = stored != 1;
            room_next = 1'b1;
        end
    end

    always @(posedge aclk) begin
        write_pointer <= write_pointer_next;
        read_pointer <= read_pointer_next;
        stored <= stored_next;
        any_stored <= any_stored_next;
        room <= room_next;
        reading_0 <= reading_0_next;
        if (!aresetn) begin
            write_pointer <= 4'h0;
            read_pointer <= 4'h0;
            stored <= 4'h0;
            any_stored <= 1'h0;
            room <= 1'h1;
            reading_0 <= 1'h0;
        end
    end
endmodule

module dmrs_x1_framer (
    input wire aclk,
    input wire aresetn,
    input wire job_valid,
    output reg job_ready,
    input wire next_job_mode_double_symbol,
    input wire next_job_mode_type2,
    input wire next_job_mode_enhanced,
    input wire next_job_mode_pusch,
    input wire next_job_mode_fd_occ_off,
    input wire next_job_mode_odd_port,
    input wire [8:0] next_job_n_prb,
    input wire next_job_odd_start_crb,
    input wire next_job_refused,
    input wire in_valid,
    output reg in_ready,
    input wire in_last,
    input wire signed [15:0] in_sample_0_re,
    input wire signed [15:0] in_sample_0_im,
    input wire last_room,
    output reg write_first,
    output reg write_last,
    output reg signed [15:0] sample_0_re,
    output reg signed [15:0] sample_0_im,
    output reg prb_valid,
    output reg prb_mode_double_symbol,
    output reg prb_mode_type2,
    output reg prb_mode_enhanced,
    output reg prb_mode_pusch,
    output reg prb_mode_fd_occ_off,
    output reg prb_mode_odd_port,
    output reg prb_first,
    output reg prb_last,
    output reg prb_odd_crb,
    output reg prb_status_bad_config,
    output reg prb_status_early_tlast,
    output reg prb_status_missing_tlast
);
    localparam signed [31:0] last_beat = 32'sd11;
    localparam [1:0] Framing_Idle = 2'd0;
    localparam [1:0] Framing_Pass = 2'd1;
    localparam [1:0] Framing_Fill = 2'd2;
    localparam [1:0] Framing_Discard = 2'd3;

    reg [1:0] state, state_next;
    reg job_mode_double_symbol, job_mode_double_symbol_next;
    reg job_mode_type2, job_mode_type2_next;
    reg job_mode_enhanced, job_mode_enhanced_next;
    reg job_mode_pusch, job_mode_pusch_next;
    reg job_mode_fd_occ_off, job_mode_fd_occ_off_next;
    reg job_mode_odd_port, job_mode_odd_port_next;
    reg [8:0] job_n_prb, job_n_prb_next;
    reg job_odd_start_crb, job_odd_start_crb_next;
    reg job_refused, job_refused_next;
    reg last_symbol, last_symbol_next;
    reg [3:0] beat, beat_next;
    reg [8:0] prbs_done, prbs_done_next;
    reg last_prb, last_prb_next;
    reg [8:0] prb_number, prb_number_next;
    reg was_early, was_early_next;
    reg was_missing, was_missing_next;
    reg writing_first, writing_first_next;
    reg writing_last, writing_last_next;
    reg signed [15:0] written_0_re, written_0_re_next;
    reg signed [15:0] written_0_im, written_0_im_next;
    reg announcing, announcing_next;
    reg announced_mode_double_symbol, announced_mode_double_symbol_next;
    reg announced_mode_type2, announced_mode_type2_next;
    reg announced_mode_enhanced, announced_mode_enhanced_next;
    reg announced_mode_pusch, announced_mode_pusch_next;
    reg announced_mode_fd_occ_off, announced_mode_fd_occ_off_next;
    reg announced_mode_odd_port, announced_mode_odd_port_next;
    reg announced_first, announced_first_next;
    reg announced_last, announced_last_next;
    reg announced_odd_crb, announced_odd_crb_next;
    reg announced_status_bad_config, announced_status_bad_config_next;
    reg announced_status_early_tlast, announced_status_early_tlast_next;
    reg announced_status_missing_tlast, announced_status_missing_tlast_next;
    reg room;
    reg pass;
    reg write;
    reg prb_end;
    reg symbol_end;
    reg early;
    reg missing;
    reg symbol_done;
    reg free;

    always @(*) begin
        state_next = state;
        job_mode_double_symbol_next = job_mode_double_symbol;
        job_mode_type2_next = job_mode_type2;
        job_mode_enhanced_next = job_mode_enhanced;
        job_mode_pusch_next = job_mode_pusch;
        job_mode_fd_occ_off_next = job_mode_fd_occ_off;
        job_mode_odd_port_next = job_mode_odd_port;
        job_n_prb_next = job_n_prb;
        job_odd_start_crb_next = job_odd_start_crb;
        job_refused_next = job_refused;
        last_symbol_next = last_symbol;
        beat_next = beat;
        prbs_done_next = prbs_done;
        was_early_next = was_early;
        was_missing_next = was_missing;
        room = last_room || ~last_symbol;
        in_ready = ((state == Framing_Pass) && room) || (state == Framing_Discard);
        pass = (state == Framing_Pass) && room && in_valid;
        write = pass || ((state == Framing_Fill) && room);
        // Position in the symbol.
        prb_end = beat == last_beat;
        symbol_end = prb_end && last_prb;
        prb_number_next = prbs_done + 1;
        last_prb_next = prb_number == job_n_prb;
        if (write) begin
            beat_next = beat + 1;
            if (prb_end) begin
                beat_next = 0;
                prbs_done_next = prb_number;
            end
            if (symbol_end) begin
                prbs_done_next = 0;
            end
        end
        // A symbol is done when both its last subcarrier and its tlast have passed.
        early = pass && in_last && ~symbol_end;
        missing = pass && ~in_last && symbol_end;
        symbol_done = (write && symbol_end && ~missing) || ((state == Framing_Discard) && in_valid && in_last);
        free = (state == Framing_Idle) || (symbol_done && last_symbol);
        job_ready = free;
        if (free) begin
            job_mode_double_symbol_next = next_job_mode_double_symbol;
            job_mode_type2_next = next_job_mode_type2;
            job_mode_enhanced_next = next_job_mode_enhanced;
            job_mode_pusch_next = next_job_mode_pusch;
            job_mode_fd_occ_off_next = next_job_mode_fd_occ_off;
            job_mode_odd_port_next = next_job_mode_odd_port;
            job_n_prb_next = next_job_n_prb;
            job_odd_start_crb_next = next_job_odd_start_crb;
            job_refused_next = next_job_refused;
            last_symbol_next = ~next_job_mode_double_symbol;
            was_early_next = 1'b0;
            was_missing_next = 1'b0;
            if (job_valid) begin
                state_next = Framing_Pass;
            end
            else begin
                state_next = Framing_Idle;
            end
        end
        else if (symbol_done) begin
            last_symbol_next = 1'b1;
            state_next = Framing_Pass;
        end
        else if (early) begin
            was_early_next = 1'b1;
            state_next = Framing_Fill;
        end
        else if (missing) begin
            was_missing_next = 1'b1;
            state_next = Framing_Discard;
        end
        // Output registers.
        writing_first_next = write && ~last_symbol;
        writing_last_next = write && last_symbol;
        announcing_next = write && last_symbol && prb_end;
        announced_mode_double_symbol_next = job_mode_double_symbol;
        announced_mode_type2_next = job_mode_type2;
        announced_mode_enhanced_next = job_mode_enhanced;
        announced_mode_pusch_next = job_mode_pusch;
        announced_mode_fd_occ_off_next = job_mode_fd_occ_off;
        announced_mode_odd_port_next = job_mode_odd_port;
        announced_first_next = prbs_done == 0;
        announced_last_next = last_prb;
        announced_odd_crb_next = job_odd_start_crb ^ prbs_done[0];
        announced_status_bad_config_next = job_refused;
        announced_status_early_tlast_next = ~job_refused && was_early;
        announced_status_missing_tlast_next = ~job_refused && (was_missing || missing);
        if ((state == Framing_Fill) || job_refused) begin
            written_0_re_next = 0;
            written_0_im_next = 0;
        end
        else begin
            written_0_re_next = in_sample_0_re;
            written_0_im_next = in_sample_0_im;
        end
        sample_0_re = written_0_re;
        sample_0_im = written_0_im;
        write_first = writing_first;
        write_last = writing_last;
        prb_valid = announcing;
        prb_mode_double_symbol = announced_mode_double_symbol;
        prb_mode_type2 = announced_mode_type2;
        prb_mode_enhanced = announced_mode_enhanced;
        prb_mode_pusch = announced_mode_pusch;
        prb_mode_fd_occ_off = announced_mode_fd_occ_off;
        prb_mode_odd_port = announced_mode_odd_port;
        prb_first = announced_first;
        prb_last = announced_last;
        prb_odd_crb = announced_odd_crb;
        prb_status_bad_config = announced_status_bad_config;
        prb_status_early_tlast = announced_status_early_tlast;
        prb_status_missing_tlast = announced_status_missing_tlast;
    end

    always @(posedge aclk) begin
        state <= state_next;
        job_mode_double_symbol <= job_mode_double_symbol_next;
        job_mode_type2 <= job_mode_type2_next;
        job_mode_enhanced <= job_mode_enhanced_next;
        job_mode_pusch <= job_mode_pusch_next;
        job_mode_fd_occ_off <= job_mode_fd_occ_off_next;
        job_mode_odd_port <= job_mode_odd_port_next;
        job_n_prb <= job_n_prb_next;
        job_odd_start_crb <= job_odd_start_crb_next;
        job_refused <= job_refused_next;
        last_symbol <= last_symbol_next;
        beat <= beat_next;
        prbs_done <= prbs_done_next;
        last_prb <= last_prb_next;
        prb_number <= prb_number_next;
        was_early <= was_early_next;
        was_missing <= was_missing_next;
        writing_first <= writing_first_next;
        writing_last <= writing_last_next;
        written_0_re <= written_0_re_next;
        written_0_im <= written_0_im_next;
        announcing <= announcing_next;
        announced_mode_double_symbol <= announced_mode_double_symbol_next;
        announced_mode_type2 <= announced_mode_type2_next;
        announced_mode_enhanced <= announced_mode_enhanced_next;
        announced_mode_pusch <= announced_mode_pusch_next;
        announced_mode_fd_occ_off <= announced_mode_fd_occ_off_next;
        announced_mode_odd_port <= announced_mode_odd_port_next;
        announced_first <= announced_first_next;
        announced_last <= announced_last_next;
        announced_odd_crb <= announced_odd_crb_next;
        announced_status_bad_config <= announced_status_bad_config_next;
        announced_status_early_tlast <= announced_status_early_tlast_next;
        announced_status_missing_tlast <= announced_status_missing_tlast_next;
        if (!aresetn) begin
            state <= Framing_Idle;
            beat <= 4'h0;
            prbs_done <= 9'h0;
            writing_first <= 1'h0;
            writing_last <= 1'h0;
            announcing <= 1'h0;
        end
    end
endmodule

module dmrs_x1_first_symbol_gauge (
    input wire aclk,
    input wire aresetn,
    input wire put,
    input wire take,
    input wire rewind,
    output reg [11:0] head,
    output reg [11:0] tail,
    output reg room
);
    localparam signed [31:0] limit = 32'sd4086;
    localparam signed [31:0] repeated = 32'sd4;

    reg [11:0] next_put, next_put_next;
    reg [11:0] next_take, next_take_next;
    reg [11:0] level, level_next;
    reg low, low_next;
    reg signed [3:0] stride;

    always @(*) begin
        next_put_next = next_put;
        next_take_next = next_take;
        head = next_put;
        tail = next_take;
        room = low;
        if (put) begin
            next_put_next = next_put + 1;
        end
        stride = 1;
        if (rewind) begin
            stride = stride - repeated;
        end
        if (take) begin
            next_take_next = $signed(next_take) + stride;
        end
        level_next = next_put - next_take;
        low_next = level < limit;
    end

    always @(posedge aclk) begin
        next_put <= next_put_next;
        next_take <= next_take_next;
        level <= level_next;
        low <= low_next;
        if (!aresetn) begin
            next_put <= 12'h0;
            next_take <= 12'h0;
            level <= 12'h0;
            low <= 1'h0;
        end
    end
endmodule

module dmrs_x1_first_symbol_read_address (
    input wire aclk,
    input wire [11:0] d,
    output reg [11:0] q
);
    reg [11:0] stage_0, stage_0_next;

    always @(*) begin
        stage_0_next = d;
        q = stage_0;
    end

    always @(posedge aclk) begin
        stage_0 <= stage_0_next;
    end
endmodule

module dmrs_x1_first_symbol_lane (
    input wire aclk,
    input wire write_enable,
    input wire [11:0] write_address,
    input wire [31:0] write_data,
    input wire read_enable,
    input wire [11:0] read_address,
    output reg [31:0] read_data
);
    (* ram_style = "block" *) reg [31:0] words [0:4095];
    reg [31:0] latch;
    always @(posedge aclk) begin
        if (write_enable) words[write_address[11:0]] <= write_data;
        if (read_enable) begin
            latch <= words[read_address[11:0]];
            read_data <= latch;
        end
    end
endmodule

module dmrs_x1_first_symbol (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire signed [15:0] write_sample_0_re,
    input wire signed [15:0] write_sample_0_im,
    output reg room,
    input wire read,
    input wire rewind,
    output reg signed [15:0] read_sample_0_re,
    output reg signed [15:0] read_sample_0_im
);
    reg gauge_put;
    reg gauge_take;
    reg gauge_rewind;
    wire [11:0] gauge_head;
    wire [11:0] gauge_tail;
    wire gauge_room;
    reg [11:0] read_address_d;
    wire [11:0] read_address_q;
    reg lane_0_write_enable;
    reg [11:0] lane_0_write_address;
    reg signed [15:0] lane_0_write_data_re;
    reg signed [15:0] lane_0_write_data_im;
    reg lane_0_read_enable;
    reg [11:0] lane_0_read_address;
    wire signed [15:0] lane_0_read_data_re;
    wire signed [15:0] lane_0_read_data_im;

    dmrs_x1_first_symbol_gauge gauge (
        .aclk(aclk),
        .aresetn(aresetn),
        .put(gauge_put),
        .take(gauge_take),
        .rewind(gauge_rewind),
        .head(gauge_head),
        .tail(gauge_tail),
        .room(gauge_room)
    );

    dmrs_x1_first_symbol_read_address read_address (
        .aclk(aclk),
        .d(read_address_d),
        .q(read_address_q)
    );

    dmrs_x1_first_symbol_lane lane_0 (
        .aclk(aclk),
        .write_enable(lane_0_write_enable),
        .write_address(lane_0_write_address),
        .write_data({lane_0_write_data_im, lane_0_write_data_re}),
        .read_enable(lane_0_read_enable),
        .read_address(lane_0_read_address),
        .read_data({lane_0_read_data_im, lane_0_read_data_re})
    );

    always @(*) begin
        gauge_put = write;
        gauge_take = read;
        gauge_rewind = rewind;
        room = gauge_room;
        read_address_d = gauge_tail;
        lane_0_write_enable = write;
        lane_0_write_address = gauge_head;
        lane_0_write_data_re = write_sample_0_re;
        lane_0_write_data_im = write_sample_0_im;
        lane_0_read_enable = 1'b1;
        lane_0_read_address = read_address_q;
        read_sample_0_re = lane_0_read_data_re;
        read_sample_0_im = lane_0_read_data_im;
    end
endmodule

module dmrs_x1_last_symbol_gauge (
    input wire aclk,
    input wire aresetn,
    input wire put,
    input wire take,
    input wire rewind,
    output reg [11:0] head,
    output reg [11:0] tail,
    output reg room
);
    localparam signed [31:0] limit = 32'sd54;
    localparam signed [31:0] repeated = 32'sd4;

    reg [5:0] next_put, next_put_next;
    reg [5:0] next_take, next_take_next;
    reg [5:0] level, level_next;
    reg low, low_next;
    reg signed [3:0] stride;

    always @(*) begin
        next_put_next = next_put;
        next_take_next = next_take;
        head = next_put;
        tail = next_take;
        room = low;
        if (put) begin
            next_put_next = next_put + 1;
        end
        stride = 1;
        if (rewind) begin
            stride = stride - repeated;
        end
        if (take) begin
            next_take_next = $signed(next_take) + stride;
        end
        level_next = next_put - next_take;
        low_next = level < limit;
    end

    always @(posedge aclk) begin
        next_put <= next_put_next;
        next_take <= next_take_next;
        level <= level_next;
        low <= low_next;
        if (!aresetn) begin
            next_put <= 6'h0;
            next_take <= 6'h0;
            level <= 6'h0;
            low <= 1'h0;
        end
    end
endmodule

module dmrs_x1_last_symbol_read_address (
    input wire aclk,
    input wire [11:0] d,
    output reg [11:0] q
);
    reg [11:0] stage_0, stage_0_next;
    reg [11:0] stage_1, stage_1_next;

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

module dmrs_x1_last_symbol_lane (
    input wire aclk,
    input wire write_enable,
    input wire [11:0] write_address,
    input wire [31:0] write_data,
    input wire read_enable,
    input wire [11:0] read_address,
    output reg [31:0] read_data
);
    (* ram_style = "distributed" *) reg [31:0] words [0:63];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[5:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[5:0]];
        end
    end
endmodule

module dmrs_x1_last_symbol (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire signed [15:0] write_sample_0_re,
    input wire signed [15:0] write_sample_0_im,
    output reg room,
    input wire read,
    input wire rewind,
    output reg signed [15:0] read_sample_0_re,
    output reg signed [15:0] read_sample_0_im
);
    reg gauge_put;
    reg gauge_take;
    reg gauge_rewind;
    wire [11:0] gauge_head;
    wire [11:0] gauge_tail;
    wire gauge_room;
    reg [11:0] read_address_d;
    wire [11:0] read_address_q;
    reg lane_0_write_enable;
    reg [11:0] lane_0_write_address;
    reg signed [15:0] lane_0_write_data_re;
    reg signed [15:0] lane_0_write_data_im;
    reg lane_0_read_enable;
    reg [11:0] lane_0_read_address;
    wire signed [15:0] lane_0_read_data_re;
    wire signed [15:0] lane_0_read_data_im;

    dmrs_x1_last_symbol_gauge gauge (
        .aclk(aclk),
        .aresetn(aresetn),
        .put(gauge_put),
        .take(gauge_take),
        .rewind(gauge_rewind),
        .head(gauge_head),
        .tail(gauge_tail),
        .room(gauge_room)
    );

    dmrs_x1_last_symbol_read_address read_address (
        .aclk(aclk),
        .d(read_address_d),
        .q(read_address_q)
    );

    dmrs_x1_last_symbol_lane lane_0 (
        .aclk(aclk),
        .write_enable(lane_0_write_enable),
        .write_address(lane_0_write_address),
        .write_data({lane_0_write_data_im, lane_0_write_data_re}),
        .read_enable(lane_0_read_enable),
        .read_address(lane_0_read_address),
        .read_data({lane_0_read_data_im, lane_0_read_data_re})
    );

    always @(*) begin
        gauge_put = write;
        gauge_take = read;
        gauge_rewind = rewind;
        room = gauge_room;
        read_address_d = gauge_tail;
        lane_0_write_enable = write;
        lane_0_write_address = gauge_head;
        lane_0_write_data_re = write_sample_0_re;
        lane_0_write_data_im = write_sample_0_im;
        lane_0_read_enable = 1'b1;
        lane_0_read_address = read_address_q;
        read_sample_0_re = lane_0_read_data_re;
        read_sample_0_im = lane_0_read_data_im;
    end
endmodule

module dmrs_x1_prbs_ram (
    input wire aclk,
    input wire write_enable,
    input wire [15:0] write_address,
    input wire [11:0] write_data,
    input wire read_enable,
    input wire [15:0] read_address,
    output reg [11:0] read_data
);
    (* ram_style = "distributed" *) reg [11:0] words [0:7];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[2:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[2:0]];
        end
    end
endmodule

module dmrs_x1_prbs (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire in_data_mode_double_symbol,
    input wire in_data_mode_type2,
    input wire in_data_mode_enhanced,
    input wire in_data_mode_pusch,
    input wire in_data_mode_fd_occ_off,
    input wire in_data_mode_odd_port,
    input wire in_data_first,
    input wire in_data_last,
    input wire in_data_odd_crb,
    input wire in_data_status_bad_config,
    input wire in_data_status_early_tlast,
    input wire in_data_status_missing_tlast,
    output reg out_valid,
    input wire out_ready,
    output reg out_data_mode_double_symbol,
    output reg out_data_mode_type2,
    output reg out_data_mode_enhanced,
    output reg out_data_mode_pusch,
    output reg out_data_mode_fd_occ_off,
    output reg out_data_mode_odd_port,
    output reg out_data_first,
    output reg out_data_last,
    output reg out_data_odd_crb,
    output reg out_data_status_bad_config,
    output reg out_data_status_early_tlast,
    output reg out_data_status_missing_tlast
);
    localparam signed [31:0] almost_full = 32'sd7;

    reg [2:0] write_pointer, write_pointer_next;
    reg [2:0] read_pointer, read_pointer_next;
    reg [2:0] stored, stored_next;
    reg any_stored, any_stored_next;
    reg room, room_next;
    reg reading_0, reading_0_next;
    reg push;
    reg pop;
    reg advance;
    reg ram_write_enable;
    reg [15:0] ram_write_address;
    reg ram_write_data_mode_double_symbol;
    reg ram_write_data_mode_type2;
    reg ram_write_data_mode_enhanced;
    reg ram_write_data_mode_pusch;
    reg ram_write_data_mode_fd_occ_off;
    reg ram_write_data_mode_odd_port;
    reg ram_write_data_first;
    reg ram_write_data_last;
    reg ram_write_data_odd_crb;
    reg ram_write_data_status_bad_config;
    reg ram_write_data_status_early_tlast;
    reg ram_write_data_status_missing_tlast;
    reg ram_read_enable;
    reg [15:0] ram_read_address;
    wire ram_read_data_mode_double_symbol;
    wire ram_read_data_mode_type2;
    wire ram_read_data_mode_enhanced;
    wire ram_read_data_mode_pusch;
    wire ram_read_data_mode_fd_occ_off;
    wire ram_read_data_mode_odd_port;
    wire ram_read_data_first;
    wire ram_read_data_last;
    wire ram_read_data_odd_crb;
    wire ram_read_data_status_bad_config;
    wire ram_read_data_status_early_tlast;
    wire ram_read_data_status_missing_tlast;

    dmrs_x1_prbs_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_status_missing_tlast,
            ram_write_data_status_early_tlast,
            ram_write_data_status_bad_config,
            ram_write_data_odd_crb,
            ram_write_data_last,
            ram_write_data_first,
            ram_write_data_mode_odd_port,
            ram_write_data_mode_fd_occ_off,
            ram_write_data_mode_pusch,
            ram_write_data_mode_enhanced,
            ram_write_data_mode_type2,
            ram_write_data_mode_double_symbol
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_status_missing_tlast,
            ram_read_data_status_early_tlast,
            ram_read_data_status_bad_config,
            ram_read_data_odd_crb,
            ram_read_data_last,
            ram_read_data_first,
            ram_read_data_mode_odd_port,
            ram_read_data_mode_fd_occ_off,
            ram_read_data_mode_pusch,
            ram_read_data_mode_enhanced,
            ram_read_data_mode_type2,
            ram_read_data_mode_double_symbol
        })
    );

    always @(*) begin
        write_pointer_next = write_pointer;
        read_pointer_next = read_pointer;
        stored_next = stored;
        any_stored_next = any_stored;
        room_next = room;
        reading_0_next = reading_0;
        in_ready = room;
        out_valid = reading_0;
        out_data_mode_double_symbol = ram_read_data_mode_double_symbol;
        out_data_mode_type2 = ram_read_data_mode_type2;
        out_data_mode_enhanced = ram_read_data_mode_enhanced;
        out_data_mode_pusch = ram_read_data_mode_pusch;
        out_data_mode_fd_occ_off = ram_read_data_mode_fd_occ_off;
        out_data_mode_odd_port = ram_read_data_mode_odd_port;
        out_data_first = ram_read_data_first;
        out_data_last = ram_read_data_last;
        out_data_odd_crb = ram_read_data_odd_crb;
        out_data_status_bad_config = ram_read_data_status_bad_config;
        out_data_status_early_tlast = ram_read_data_status_early_tlast;
        out_data_status_missing_tlast = ram_read_data_status_missing_tlast;
        advance = out_ready || ~reading_0;
        push = in_valid && room;
        pop = advance && any_stored;
        ram_write_enable = push;
        ram_write_address = write_pointer;
        ram_write_data_mode_double_symbol = in_data_mode_double_symbol;
        ram_write_data_mode_type2 = in_data_mode_type2;
        ram_write_data_mode_enhanced = in_data_mode_enhanced;
        ram_write_data_mode_pusch = in_data_mode_pusch;
        ram_write_data_mode_fd_occ_off = in_data_mode_fd_occ_off;
        ram_write_data_mode_odd_port = in_data_mode_odd_port;
        ram_write_data_first = in_data_first;
        ram_write_data_last = in_data_last;
        ram_write_data_odd_crb = in_data_odd_crb;
        ram_write_data_status_bad_config = in_data_status_bad_config;
        ram_write_data_status_early_tlast = in_data_status_early_tlast;
        ram_write_data_status_missing_tlast = in_data_status_missing_tlast;
        ram_read_enable = advance;
        ram_read_address = read_pointer;
        if (push) begin
            write_pointer_next = write_pointer + 1;
        end
        if (pop) begin
            read_pointer_next = read_pointer + 1;
        end
        if (advance) begin
            reading_0_next = any_stored;
        end
        if (push && ~pop) begin
            stored_next = stored + 1;
            any_stored_next = 1'b1;
            room_next = stored != almost_full;
        end
        else if (pop && ~push) begin
            stored_next = stored - 1;
            any_stored_next = stored != 1;
            room_next = 1'b1;
        end
    end

    always @(posedge aclk) begin
        write_pointer <= write_pointer_next;
        read_pointer <= read_pointer_next;
        stored <= stored_next;
        any_stored <= any_stored_next;
        room <= room_next;
        reading_0 <= reading_0_next;
        if (!aresetn) begin
            write_pointer <= 3'h0;
            read_pointer <= 3'h0;
            stored <= 3'h0;
            any_stored <= 1'h0;
            room <= 1'h1;
            reading_0 <= 1'h0;
        end
    end
endmodule

module dmrs_x1_sequencer (
    input wire aclk,
    input wire aresetn,
    input wire prb_valid,
    output reg prb_ready,
    input wire next_prb_mode_double_symbol,
    input wire next_prb_mode_type2,
    input wire next_prb_mode_enhanced,
    input wire next_prb_mode_pusch,
    input wire next_prb_mode_fd_occ_off,
    input wire next_prb_mode_odd_port,
    input wire next_prb_first,
    input wire next_prb_last,
    input wire next_prb_odd_crb,
    input wire next_prb_status_bad_config,
    input wire next_prb_status_early_tlast,
    input wire next_prb_status_missing_tlast,
    input wire sequence_valid,
    input wire room,
    output reg strobes_read_first,
    output reg strobes_read_last,
    output reg strobes_rewind,
    output reg strobes_load,
    output reg strobes_advance,
    output reg strobes_send,
    output reg step_mode_double_symbol,
    output reg step_mode_type2,
    output reg step_mode_enhanced,
    output reg step_mode_pusch,
    output reg step_mode_fd_occ_off,
    output reg step_mode_odd_port,
    output reg [3:0] step_beat,
    output reg step_slid,
    output reg step_refused,
    output reg trailer_last,
    output reg trailer_status_bad_config,
    output reg trailer_status_early_tlast,
    output reg trailer_status_missing_tlast
);
    localparam signed [31:0] lane_bits = 32'sd0;
    localparam signed [31:0] second_block = 32'sd6;

    reg active, active_next;
    reg busy, busy_next;
    reg prb_mode_double_symbol, prb_mode_double_symbol_next;
    reg prb_mode_type2, prb_mode_type2_next;
    reg prb_mode_enhanced, prb_mode_enhanced_next;
    reg prb_mode_pusch, prb_mode_pusch_next;
    reg prb_mode_fd_occ_off, prb_mode_fd_occ_off_next;
    reg prb_mode_odd_port, prb_mode_odd_port_next;
    reg prb_first, prb_first_next;
    reg prb_last, prb_last_next;
    reg prb_odd_crb, prb_odd_crb_next;
    reg prb_status_bad_config, prb_status_bad_config_next;
    reg prb_status_early_tlast, prb_status_early_tlast_next;
    reg prb_status_missing_tlast, prb_status_missing_tlast_next;
    reg [3:0] beat, beat_next;
    reg [3:0] before_last, before_last_next;
    reg slid_first, slid_first_next;
    reg slid_second, slid_second_next;
    reg issued_strobes_read_first, issued_strobes_read_first_next;
    reg issued_strobes_read_last, issued_strobes_read_last_next;
    reg issued_strobes_rewind, issued_strobes_rewind_next;
    reg issued_strobes_load, issued_strobes_load_next;
    reg issued_strobes_advance, issued_strobes_advance_next;
    reg issued_strobes_send, issued_strobes_send_next;
    reg issued_step_mode_double_symbol, issued_step_mode_double_symbol_next;
    reg issued_step_mode_type2, issued_step_mode_type2_next;
    reg issued_step_mode_enhanced, issued_step_mode_enhanced_next;
    reg issued_step_mode_pusch, issued_step_mode_pusch_next;
    reg issued_step_mode_fd_occ_off, issued_step_mode_fd_occ_off_next;
    reg issued_step_mode_odd_port, issued_step_mode_odd_port_next;
    reg [3:0] issued_step_beat, issued_step_beat_next;
    reg issued_step_slid, issued_step_slid_next;
    reg issued_step_refused, issued_step_refused_next;
    reg issued_trailer_last, issued_trailer_last_next;
    reg issued_trailer_status_bad_config, issued_trailer_status_bad_config_next;
    reg issued_trailer_status_early_tlast, issued_trailer_status_early_tlast_next;
    reg issued_trailer_status_missing_tlast, issued_trailer_status_missing_tlast_next;
    reg allowed;
    reg etype1;
    reg [3:0] slot;
    reg repeats;
    reg new_block;
    reg job_end;

    always @(*) begin
        active_next = active;
        prb_mode_double_symbol_next = prb_mode_double_symbol;
        prb_mode_type2_next = prb_mode_type2;
        prb_mode_enhanced_next = prb_mode_enhanced;
        prb_mode_pusch_next = prb_mode_pusch;
        prb_mode_fd_occ_off_next = prb_mode_fd_occ_off;
        prb_mode_odd_port_next = prb_mode_odd_port;
        prb_first_next = prb_first;
        prb_last_next = prb_last;
        prb_odd_crb_next = prb_odd_crb;
        prb_status_bad_config_next = prb_status_bad_config;
        prb_status_early_tlast_next = prb_status_early_tlast;
        prb_status_missing_tlast_next = prb_status_missing_tlast;
        before_last_next = before_last;
        slid_first_next = slid_first;
        slid_second_next = slid_second;
        allowed = room && (sequence_valid || ~next_prb_first);
        prb_ready = ~busy && allowed;
        etype1 = next_prb_mode_enhanced && ~next_prb_mode_type2;
        slot = beat << lane_bits;
        if (busy) begin
            beat_next = beat + 1;
            busy_next = slot != before_last;
        end
        else begin
            active_next = prb_valid && allowed;
            busy_next = prb_valid && allowed;
            prb_mode_double_symbol_next = next_prb_mode_double_symbol;
            prb_mode_type2_next = next_prb_mode_type2;
            prb_mode_enhanced_next = next_prb_mode_enhanced;
            prb_mode_pusch_next = next_prb_mode_pusch;
            prb_mode_fd_occ_off_next = next_prb_mode_fd_occ_off;
            prb_mode_odd_port_next = next_prb_mode_odd_port;
            prb_first_next = next_prb_first;
            prb_last_next = next_prb_last;
            prb_odd_crb_next = next_prb_odd_crb;
            prb_status_bad_config_next = next_prb_status_bad_config;
            prb_status_early_tlast_next = next_prb_status_early_tlast;
            prb_status_missing_tlast_next = next_prb_status_missing_tlast;
            beat_next = 0;
            slid_first_next = etype1 && next_prb_odd_crb && next_prb_first;
            slid_second_next = etype1 && ~next_prb_odd_crb && next_prb_last;
            if (~etype1) begin
                before_last_next = 10;
            end
            else if (next_prb_odd_crb || next_prb_last) begin
                before_last_next = 14;
            end
            else begin
                before_last_next = 6;
            end
        end
        // With a slid window, slots 8 to 11 repeat slots 4 to 7.
        repeats = slid_first || slid_second;
        if (prb_mode_type2) begin
            new_block = (slot == 0) || (slot == second_block);
        end
        else begin
            new_block = (slot[1:0] == 0) && ~(repeats && (slot == 8));
        end
        job_end = prb_last && ~busy;
        issued_strobes_read_first_next = active && prb_mode_double_symbol;
        issued_strobes_read_last_next = active;
        issued_strobes_rewind_next = repeats && (slot == 7);
        issued_strobes_load_next = active && prb_first && (slot == 0);
        issued_strobes_advance_next = active && new_block;
        issued_strobes_send_next = active && (job_end || ~prb_status_bad_config);
        issued_step_mode_double_symbol_next = prb_mode_double_symbol;
        issued_step_mode_type2_next = prb_mode_type2;
        issued_step_mode_enhanced_next = prb_mode_enhanced;
        issued_step_mode_pusch_next = prb_mode_pusch;
        issued_step_mode_fd_occ_off_next = prb_mode_fd_occ_off;
        issued_step_mode_odd_port_next = prb_mode_odd_port;
        issued_step_beat_next = beat;
        issued_step_refused_next = prb_status_bad_config;
        if (slot < 8) begin
            issued_step_slid_next = slid_first;
        end
        else begin
            issued_step_slid_next = slid_second;
        end
        issued_trailer_last_next = job_end;
        issued_trailer_status_bad_config_next = prb_status_bad_config;
        issued_trailer_status_early_tlast_next = job_end && prb_status_early_tlast;
        issued_trailer_status_missing_tlast_next = job_end && prb_status_missing_tlast;
        strobes_read_first = issued_strobes_read_first;
        strobes_read_last = issued_strobes_read_last;
        strobes_rewind = issued_strobes_rewind;
        strobes_load = issued_strobes_load;
        strobes_advance = issued_strobes_advance;
        strobes_send = issued_strobes_send;
        step_mode_double_symbol = issued_step_mode_double_symbol;
        step_mode_type2 = issued_step_mode_type2;
        step_mode_enhanced = issued_step_mode_enhanced;
        step_mode_pusch = issued_step_mode_pusch;
        step_mode_fd_occ_off = issued_step_mode_fd_occ_off;
        step_mode_odd_port = issued_step_mode_odd_port;
        step_beat = issued_step_beat;
        step_slid = issued_step_slid;
        step_refused = issued_step_refused;
        trailer_last = issued_trailer_last;
        trailer_status_bad_config = issued_trailer_status_bad_config;
        trailer_status_early_tlast = issued_trailer_status_early_tlast;
        trailer_status_missing_tlast = issued_trailer_status_missing_tlast;
    end

    always @(posedge aclk) begin
        active <= active_next;
        busy <= busy_next;
        prb_mode_double_symbol <= prb_mode_double_symbol_next;
        prb_mode_type2 <= prb_mode_type2_next;
        prb_mode_enhanced <= prb_mode_enhanced_next;
        prb_mode_pusch <= prb_mode_pusch_next;
        prb_mode_fd_occ_off <= prb_mode_fd_occ_off_next;
        prb_mode_odd_port <= prb_mode_odd_port_next;
        prb_first <= prb_first_next;
        prb_last <= prb_last_next;
        prb_odd_crb <= prb_odd_crb_next;
        prb_status_bad_config <= prb_status_bad_config_next;
        prb_status_early_tlast <= prb_status_early_tlast_next;
        prb_status_missing_tlast <= prb_status_missing_tlast_next;
        beat <= beat_next;
        before_last <= before_last_next;
        slid_first <= slid_first_next;
        slid_second <= slid_second_next;
        issued_strobes_read_first <= issued_strobes_read_first_next;
        issued_strobes_read_last <= issued_strobes_read_last_next;
        issued_strobes_rewind <= issued_strobes_rewind_next;
        issued_strobes_load <= issued_strobes_load_next;
        issued_strobes_advance <= issued_strobes_advance_next;
        issued_strobes_send <= issued_strobes_send_next;
        issued_step_mode_double_symbol <= issued_step_mode_double_symbol_next;
        issued_step_mode_type2 <= issued_step_mode_type2_next;
        issued_step_mode_enhanced <= issued_step_mode_enhanced_next;
        issued_step_mode_pusch <= issued_step_mode_pusch_next;
        issued_step_mode_fd_occ_off <= issued_step_mode_fd_occ_off_next;
        issued_step_mode_odd_port <= issued_step_mode_odd_port_next;
        issued_step_beat <= issued_step_beat_next;
        issued_step_slid <= issued_step_slid_next;
        issued_step_refused <= issued_step_refused_next;
        issued_trailer_last <= issued_trailer_last_next;
        issued_trailer_status_bad_config <= issued_trailer_status_bad_config_next;
        issued_trailer_status_early_tlast <= issued_trailer_status_early_tlast_next;
        issued_trailer_status_missing_tlast <= issued_trailer_status_missing_tlast_next;
        if (!aresetn) begin
            active <= 1'h0;
            busy <= 1'h0;
            issued_strobes_read_first <= 1'h0;
            issued_strobes_read_last <= 1'h0;
            issued_strobes_rewind <= 1'h0;
            issued_strobes_load <= 1'h0;
            issued_strobes_advance <= 1'h0;
            issued_strobes_send <= 1'h0;
        end
    end
endmodule

module dmrs_x1_gold_x1 (
    input wire aclk,
    input wire load,
    input wire [30:0] start,
    input wire advance,
    output reg [30:0] power_0,
    output reg [30:0] power_1,
    output reg [30:0] power_2,
    output reg [30:0] power_3
);
    reg [30:0] lowest, lowest_next;
    reg [64:0] times_z_0_dividend;
    wire [30:0] times_z_0_remainder;
    reg [64:0] times_z_1_dividend;
    wire [30:0] times_z_1_remainder;
    reg [64:0] times_z_2_dividend;
    wire [30:0] times_z_2_remainder;
    reg [64:0] times_z_3_dividend;
    wire [30:0] times_z_3_remainder;

    dmrs_x1_setup_x1_reduce times_z_0 (
        .dividend(times_z_0_dividend),
        .remainder(times_z_0_remainder)
    );

    dmrs_x1_setup_x1_reduce times_z_1 (
        .dividend(times_z_1_dividend),
        .remainder(times_z_1_remainder)
    );

    dmrs_x1_setup_x1_reduce times_z_2 (
        .dividend(times_z_2_dividend),
        .remainder(times_z_2_remainder)
    );

    dmrs_x1_setup_x1_reduce times_z_3 (
        .dividend(times_z_3_dividend),
        .remainder(times_z_3_remainder)
    );

    always @(*) begin
        lowest_next = lowest;
        times_z_0_dividend = lowest << 1;
        times_z_1_dividend = lowest << 2;
        times_z_2_dividend = lowest << 3;
        times_z_3_dividend = lowest << 4;
        power_0 = lowest;
        power_1 = times_z_0_remainder;
        power_2 = times_z_1_remainder;
        power_3 = times_z_2_remainder;
        if (load) begin
            lowest_next = start;
        end
        else if (advance) begin
            lowest_next = times_z_3_remainder;
        end
    end

    always @(posedge aclk) begin
        lowest <= lowest_next;
    end
endmodule

module dmrs_x1_gold_x2 (
    input wire aclk,
    input wire load,
    input wire [30:0] start,
    input wire advance,
    output reg [30:0] power_0,
    output reg [30:0] power_1,
    output reg [30:0] power_2,
    output reg [30:0] power_3
);
    reg [30:0] lowest, lowest_next;
    reg [64:0] times_z_0_dividend;
    wire [30:0] times_z_0_remainder;
    reg [64:0] times_z_1_dividend;
    wire [30:0] times_z_1_remainder;
    reg [64:0] times_z_2_dividend;
    wire [30:0] times_z_2_remainder;
    reg [64:0] times_z_3_dividend;
    wire [30:0] times_z_3_remainder;

    dmrs_x1_setup_x2_reduce times_z_0 (
        .dividend(times_z_0_dividend),
        .remainder(times_z_0_remainder)
    );

    dmrs_x1_setup_x2_reduce times_z_1 (
        .dividend(times_z_1_dividend),
        .remainder(times_z_1_remainder)
    );

    dmrs_x1_setup_x2_reduce times_z_2 (
        .dividend(times_z_2_dividend),
        .remainder(times_z_2_remainder)
    );

    dmrs_x1_setup_x2_reduce times_z_3 (
        .dividend(times_z_3_dividend),
        .remainder(times_z_3_remainder)
    );

    always @(*) begin
        lowest_next = lowest;
        times_z_0_dividend = lowest << 1;
        times_z_1_dividend = lowest << 2;
        times_z_2_dividend = lowest << 3;
        times_z_3_dividend = lowest << 4;
        power_0 = lowest;
        power_1 = times_z_0_remainder;
        power_2 = times_z_1_remainder;
        power_3 = times_z_2_remainder;
        if (load) begin
            lowest_next = start;
        end
        else if (advance) begin
            lowest_next = times_z_3_remainder;
        end
    end

    always @(posedge aclk) begin
        lowest <= lowest_next;
    end
endmodule

module dmrs_x1_gold_group (
    input wire aclk,
    input wire load,
    input wire [16:0] seed_low,
    input wire [13:0] seed_first_high,
    input wire [13:0] seed_last_high,
    input wire x1_0,
    input wire x1_1,
    input wire x1_2,
    input wire x1_3,
    input wire [30:0] x2_power_0,
    input wire [30:0] x2_power_1,
    input wire [30:0] x2_power_2,
    input wire [30:0] x2_power_3,
    output reg [3:0] block_first,
    output reg [3:0] block_last
);
    reg [16:0] c_init_low, c_init_low_next;
    reg [13:0] c_init_first_high, c_init_first_high_next;
    reg [13:0] c_init_last_high, c_init_last_high_next;
    reg [3:0] low, low_next;
    reg [3:0] high_first, high_first_next;
    reg [3:0] high_last, high_last_next;
    reg [3:0] sum_first, sum_first_next;
    reg [3:0] sum_last, sum_last_next;
    reg [3:0] low_parity;
    reg [3:0] first_parity;
    reg [3:0] last_parity;

    always @(*) begin
        c_init_low_next = c_init_low;
        c_init_first_high_next = c_init_first_high;
        c_init_last_high_next = c_init_last_high;
        if (load) begin
            c_init_low_next = seed_low;
            c_init_first_high_next = seed_first_high;
            c_init_last_high_next = seed_last_high;
        end
        low_parity = 0;
        first_parity = 0;
        last_parity = 0;
        low_parity = (low_parity & ~(1 << (0)) | ((x1_0 ^ ^(x2_power_0[16:0] & c_init_low)) << (0)));
        first_parity = (first_parity & ~(1 << (0)) | ((^(x2_power_0[30:17] & c_init_first_high)) << (0)));
        last_parity = (last_parity & ~(1 << (0)) | ((^(x2_power_0[30:17] & c_init_last_high)) << (0)));
        low_parity = (low_parity & ~(1 << (1)) | ((x1_1 ^ ^(x2_power_1[16:0] & c_init_low)) << (1)));
        first_parity = (first_parity & ~(1 << (1)) | ((^(x2_power_1[30:17] & c_init_first_high)) << (1)));
        last_parity = (last_parity & ~(1 << (1)) | ((^(x2_power_1[30:17] & c_init_last_high)) << (1)));
        low_parity = (low_parity & ~(1 << (2)) | ((x1_2 ^ ^(x2_power_2[16:0] & c_init_low)) << (2)));
        first_parity = (first_parity & ~(1 << (2)) | ((^(x2_power_2[30:17] & c_init_first_high)) << (2)));
        last_parity = (last_parity & ~(1 << (2)) | ((^(x2_power_2[30:17] & c_init_last_high)) << (2)));
        low_parity = (low_parity & ~(1 << (3)) | ((x1_3 ^ ^(x2_power_3[16:0] & c_init_low)) << (3)));
        first_parity = (first_parity & ~(1 << (3)) | ((^(x2_power_3[30:17] & c_init_first_high)) << (3)));
        last_parity = (last_parity & ~(1 << (3)) | ((^(x2_power_3[30:17] & c_init_last_high)) << (3)));
        low_next = low_parity;
        high_first_next = first_parity;
        high_last_next = last_parity;
        sum_first_next = low ^ high_first;
        sum_last_next = low ^ high_last;
        block_first = sum_first;
        block_last = sum_last;
    end

    always @(posedge aclk) begin
        c_init_low <= c_init_low_next;
        c_init_first_high <= c_init_first_high_next;
        c_init_last_high <= c_init_last_high_next;
        low <= low_next;
        high_first <= high_first_next;
        high_last <= high_last_next;
        sum_first <= sum_first_next;
        sum_last <= sum_last_next;
    end
endmodule

module dmrs_x1_gold (
    input wire aclk,
    input wire load,
    input wire advance,
    input wire [30:0] start_of_x1,
    input wire [30:0] start_of_x2,
    input wire [16:0] seed_0_low,
    input wire [13:0] seed_0_first_high,
    input wire [13:0] seed_0_last_high,
    input wire [16:0] seed_1_low,
    input wire [13:0] seed_1_first_high,
    input wire [13:0] seed_1_last_high,
    input wire [16:0] seed_2_low,
    input wire [13:0] seed_2_first_high,
    input wire [13:0] seed_2_last_high,
    output reg [3:0] block_0_first,
    output reg [3:0] block_0_last,
    output reg [3:0] block_1_first,
    output reg [3:0] block_1_last,
    output reg [3:0] block_2_first,
    output reg [3:0] block_2_last
);
    reg [3:0] group2_late_first, group2_late_first_next;
    reg [3:0] group2_late_last, group2_late_last_next;
    reg x1_load;
    reg [30:0] x1_start;
    reg x1_advance;
    wire [30:0] x1_power_0;
    wire [30:0] x1_power_1;
    wire [30:0] x1_power_2;
    wire [30:0] x1_power_3;
    reg x2_load;
    reg [30:0] x2_start;
    reg x2_advance;
    wire [30:0] x2_power_0;
    wire [30:0] x2_power_1;
    wire [30:0] x2_power_2;
    wire [30:0] x2_power_3;
    reg group_0_load;
    reg [16:0] group_0_seed_low;
    reg [13:0] group_0_seed_first_high;
    reg [13:0] group_0_seed_last_high;
    reg group_0_x1_0;
    reg group_0_x1_1;
    reg group_0_x1_2;
    reg group_0_x1_3;
    reg [30:0] group_0_x2_power_0;
    reg [30:0] group_0_x2_power_1;
    reg [30:0] group_0_x2_power_2;
    reg [30:0] group_0_x2_power_3;
    wire [3:0] group_0_block_first;
    wire [3:0] group_0_block_last;
    reg group_1_load;
    reg [16:0] group_1_seed_low;
    reg [13:0] group_1_seed_first_high;
    reg [13:0] group_1_seed_last_high;
    reg group_1_x1_0;
    reg group_1_x1_1;
    reg group_1_x1_2;
    reg group_1_x1_3;
    reg [30:0] group_1_x2_power_0;
    reg [30:0] group_1_x2_power_1;
    reg [30:0] group_1_x2_power_2;
    reg [30:0] group_1_x2_power_3;
    wire [3:0] group_1_block_first;
    wire [3:0] group_1_block_last;
    reg group_2_load;
    reg [16:0] group_2_seed_low;
    reg [13:0] group_2_seed_first_high;
    reg [13:0] group_2_seed_last_high;
    reg group_2_x1_0;
    reg group_2_x1_1;
    reg group_2_x1_2;
    reg group_2_x1_3;
    reg [30:0] group_2_x2_power_0;
    reg [30:0] group_2_x2_power_1;
    reg [30:0] group_2_x2_power_2;
    reg [30:0] group_2_x2_power_3;
    wire [3:0] group_2_block_first;
    wire [3:0] group_2_block_last;

    dmrs_x1_gold_x1 x1 (
        .aclk(aclk),
        .load(x1_load),
        .start(x1_start),
        .advance(x1_advance),
        .power_0(x1_power_0),
        .power_1(x1_power_1),
        .power_2(x1_power_2),
        .power_3(x1_power_3)
    );

    dmrs_x1_gold_x2 x2 (
        .aclk(aclk),
        .load(x2_load),
        .start(x2_start),
        .advance(x2_advance),
        .power_0(x2_power_0),
        .power_1(x2_power_1),
        .power_2(x2_power_2),
        .power_3(x2_power_3)
    );

    dmrs_x1_gold_group group_0 (
        .aclk(aclk),
        .load(group_0_load),
        .seed_low(group_0_seed_low),
        .seed_first_high(group_0_seed_first_high),
        .seed_last_high(group_0_seed_last_high),
        .x1_0(group_0_x1_0),
        .x1_1(group_0_x1_1),
        .x1_2(group_0_x1_2),
        .x1_3(group_0_x1_3),
        .x2_power_0(group_0_x2_power_0),
        .x2_power_1(group_0_x2_power_1),
        .x2_power_2(group_0_x2_power_2),
        .x2_power_3(group_0_x2_power_3),
        .block_first(group_0_block_first),
        .block_last(group_0_block_last)
    );

    dmrs_x1_gold_group group_1 (
        .aclk(aclk),
        .load(group_1_load),
        .seed_low(group_1_seed_low),
        .seed_first_high(group_1_seed_first_high),
        .seed_last_high(group_1_seed_last_high),
        .x1_0(group_1_x1_0),
        .x1_1(group_1_x1_1),
        .x1_2(group_1_x1_2),
        .x1_3(group_1_x1_3),
        .x2_power_0(group_1_x2_power_0),
        .x2_power_1(group_1_x2_power_1),
        .x2_power_2(group_1_x2_power_2),
        .x2_power_3(group_1_x2_power_3),
        .block_first(group_1_block_first),
        .block_last(group_1_block_last)
    );

    dmrs_x1_gold_group group_2 (
        .aclk(aclk),
        .load(group_2_load),
        .seed_low(group_2_seed_low),
        .seed_first_high(group_2_seed_first_high),
        .seed_last_high(group_2_seed_last_high),
        .x1_0(group_2_x1_0),
        .x1_1(group_2_x1_1),
        .x1_2(group_2_x1_2),
        .x1_3(group_2_x1_3),
        .x2_power_0(group_2_x2_power_0),
        .x2_power_1(group_2_x2_power_1),
        .x2_power_2(group_2_x2_power_2),
        .x2_power_3(group_2_x2_power_3),
        .block_first(group_2_block_first),
        .block_last(group_2_block_last)
    );

    always @(*) begin
        x1_load = load;
        x1_advance = advance;
        x1_start = start_of_x1;
        x2_load = load;
        x2_advance = advance;
        x2_start = start_of_x2;
        group_0_load = load;
        group_0_seed_low = seed_0_low;
        group_0_seed_first_high = seed_0_first_high;
        group_0_seed_last_high = seed_0_last_high;
        group_0_x1_0 = x1_power_0[0];
        group_0_x2_power_0 = x2_power_0;
        group_0_x1_1 = x1_power_1[0];
        group_0_x2_power_1 = x2_power_1;
        group_0_x1_2 = x1_power_2[0];
        group_0_x2_power_2 = x2_power_2;
        group_0_x1_3 = x1_power_3[0];
        group_0_x2_power_3 = x2_power_3;
        group_1_load = load;
        group_1_seed_low = seed_1_low;
        group_1_seed_first_high = seed_1_first_high;
        group_1_seed_last_high = seed_1_last_high;
        group_1_x1_0 = x1_power_0[0];
        group_1_x2_power_0 = x2_power_0;
        group_1_x1_1 = x1_power_1[0];
        group_1_x2_power_1 = x2_power_1;
        group_1_x1_2 = x1_power_2[0];
        group_1_x2_power_2 = x2_power_2;
        group_1_x1_3 = x1_power_3[0];
        group_1_x2_power_3 = x2_power_3;
        group_2_load = load;
        group_2_seed_low = seed_2_low;
        group_2_seed_first_high = seed_2_first_high;
        group_2_seed_last_high = seed_2_last_high;
        group_2_x1_0 = x1_power_0[0];
        group_2_x2_power_0 = x2_power_0;
        group_2_x1_1 = x1_power_1[0];
        group_2_x2_power_1 = x2_power_1;
        group_2_x1_2 = x1_power_2[0];
        group_2_x2_power_2 = x2_power_2;
        group_2_x1_3 = x1_power_3[0];
        group_2_x2_power_3 = x2_power_3;
        block_0_first = group_0_block_first;
        block_0_last = group_0_block_last;
        block_1_first = group_1_block_first;
        block_1_last = group_1_block_last;
        // CDM group 2 ends a type 2 block, and can share its beat with the start of the next block.
        // The beat before is always in its own block, so it takes the bits of that one.
        group2_late_first_next = group_2_block_first;
        group2_late_last_next = group_2_block_last;
        block_2_first = group2_late_first;
        block_2_last = group2_late_last;
    end

    always @(posedge aclk) begin
        group2_late_first <= group2_late_first_next;
        group2_late_last <= group2_late_last_next;
    end
endmodule

module dmrs_x1_datapath_double_symbol (
    input wire aclk,
    input wire d,
    output reg q
);
    reg stage_0, stage_0_next;
    reg stage_1, stage_1_next;
    reg stage_2, stage_2_next;

    always @(*) begin
        stage_0_next = d;
        stage_1_next = stage_0;
        stage_2_next = stage_1;
        q = stage_2;
    end

    always @(posedge aclk) begin
        stage_0 <= stage_0_next;
        stage_1 <= stage_1_next;
        stage_2 <= stage_2_next;
    end
endmodule

module dmrs_x1_datapath_route (
    input wire step_mode_double_symbol,
    input wire step_mode_type2,
    input wire step_mode_enhanced,
    input wire step_mode_pusch,
    input wire step_mode_fd_occ_off,
    input wire step_mode_odd_port,
    input wire [3:0] step_beat,
    input wire step_slid,
    input wire step_refused,
    output reg [1:0] pilot_cdm_group,
    output reg pilot_odd,
    output reg [1:0] blocks_back,
    output reg [1:0] blocks_ahead,
    output reg blocks_subtract,
    output reg blocks_quarter_turn,
    output reg [1:0] pilots_back,
    output reg [1:0] pilots_ahead,
    output reg pilots_subtract,
    output reg pilots_quarter_turn,
    output reg negate,
    output reg label_type2,
    output reg label_upper,
    output reg [2:0] label_basic_port,
    output reg label_plus_present,
    output reg label_minus_present
);
    localparam signed [31:0] lane = 32'sd0;
    localparam signed [31:0] lane_bits = 32'sd0;
    localparam [1:0] Reach_Here = 2'd0;
    localparam [1:0] Reach_Near = 2'd1;
    localparam [1:0] Reach_Far = 2'd2;

    reg [3:0] slot;
    reg [1:0] cdm_group;
    reg odd_pilot;
    reg upper;
    reg [1:0] block_size;
    reg [1:0] port_group;
    reg odd_port;

    always @(*) begin
        // Where the slot lies. A type 1 block runs through CDM groups 0 1 0 1, a type 2 block 0 0 1 1 2 2.
        slot = (step_beat << lane_bits) | lane;
        if (step_mode_type2) begin
            case (slot[3:1])
                0:
                    begin
                        cdm_group = 0;
                    end
                1:
                    begin
                        cdm_group = 1;
                    end
                3:
                    begin
                        cdm_group = 0;
                    end
                4:
                    begin
                        cdm_group = 1;
                    end
                default:
                    begin
                        cdm_group = 2;
                    end
            endcase
            odd_pilot = slot[0];
            upper = step_mode_enhanced && (slot >= 6);
            block_size = Reach_Far;
        end
        else begin
            cdm_group = slot[0];
            odd_pilot = slot[1];
            upper = step_mode_enhanced && slot[2];
            block_size = Reach_Near;
        end
        pilot_cdm_group = cdm_group;
        pilot_odd = odd_pilot;
        // Between blocks: sums in the first, differences in the second.
        blocks_back = Reach_Here;
        blocks_ahead = Reach_Here;
        blocks_subtract = upper;
        blocks_quarter_turn = 1'b0;
        if (upper) begin
            blocks_back = block_size;
        end
        else if (step_mode_enhanced) begin
            blocks_ahead = block_size;
        end
        // Between the pilots of a block, which comes out in port order.
        port_group = cdm_group;
        odd_port = slot[0];
        pilots_back = Reach_Here;
        pilots_ahead = Reach_Here;
        pilots_subtract = slot[0] && ~step_mode_fd_occ_off;
        pilots_quarter_turn = upper && step_mode_pusch;
        if (step_mode_fd_occ_off) begin
            odd_port = step_mode_odd_port;
        end
        else if (step_mode_type2) begin
            if (odd_pilot) begin
                pilots_back = Reach_Near;
            end
            else begin
                pilots_ahead = Reach_Near;
            end
        end
        else begin
            port_group = slot[1];
            case (slot[1:0])
                0:
                    begin
                        pilots_ahead = Reach_Far;
                    end
                3:
                    begin
                        pilots_back = Reach_Far;
                    end
                default:
                    begin
                        pilots_back = Reach_Near;
                        pilots_ahead = Reach_Near;
                    end
            endcase
        end
        // A slid window has its blocks in the other order. With FD-OCC off, w_f is still to be removed.
        negate = (step_slid && upper) || (step_mode_fd_occ_off && odd_port && odd_pilot);
        label_type2 = step_mode_type2;
        label_upper = upper;
        label_basic_port = (port_group << 1) | odd_port;
        label_plus_present = ~step_refused;
        label_minus_present = ~step_refused && step_mode_double_symbol;
    end
endmodule

module dmrs_x1_datapath_pilot (
    input wire aclk,
    input wire [1:0] d_cdm_group,
    input wire d_odd,
    output reg [1:0] q_cdm_group,
    output reg q_odd
);
    reg [1:0] stage_0_cdm_group, stage_0_cdm_group_next;
    reg stage_0_odd, stage_0_odd_next;
    reg [1:0] stage_1_cdm_group, stage_1_cdm_group_next;
    reg stage_1_odd, stage_1_odd_next;
    reg [1:0] stage_2_cdm_group, stage_2_cdm_group_next;
    reg stage_2_odd, stage_2_odd_next;

    always @(*) begin
        stage_0_cdm_group_next = d_cdm_group;
        stage_0_odd_next = d_odd;
        stage_1_cdm_group_next = stage_0_cdm_group;
        stage_1_odd_next = stage_0_odd;
        stage_2_cdm_group_next = stage_1_cdm_group;
        stage_2_odd_next = stage_1_odd;
        q_cdm_group = stage_2_cdm_group;
        q_odd = stage_2_odd;
    end

    always @(posedge aclk) begin
        stage_0_cdm_group <= stage_0_cdm_group_next;
        stage_0_odd <= stage_0_odd_next;
        stage_1_cdm_group <= stage_1_cdm_group_next;
        stage_1_odd <= stage_1_odd_next;
        stage_2_cdm_group <= stage_2_cdm_group_next;
        stage_2_odd <= stage_2_odd_next;
    end
endmodule

module dmrs_x1_datapath_blocks_pick (
    input wire aclk,
    input wire [1:0] d_back,
    input wire [1:0] d_ahead,
    input wire d_subtract,
    input wire d_quarter_turn,
    output reg [1:0] q_back,
    output reg [1:0] q_ahead,
    output reg q_subtract,
    output reg q_quarter_turn
);
    reg [1:0] stage_0_back, stage_0_back_next;
    reg [1:0] stage_0_ahead, stage_0_ahead_next;
    reg stage_0_subtract, stage_0_subtract_next;
    reg stage_0_quarter_turn, stage_0_quarter_turn_next;
    reg [1:0] stage_1_back, stage_1_back_next;
    reg [1:0] stage_1_ahead, stage_1_ahead_next;
    reg stage_1_subtract, stage_1_subtract_next;
    reg stage_1_quarter_turn, stage_1_quarter_turn_next;
    reg [1:0] stage_2_back, stage_2_back_next;
    reg [1:0] stage_2_ahead, stage_2_ahead_next;
    reg stage_2_subtract, stage_2_subtract_next;
    reg stage_2_quarter_turn, stage_2_quarter_turn_next;
    reg [1:0] stage_3_back, stage_3_back_next;
    reg [1:0] stage_3_ahead, stage_3_ahead_next;
    reg stage_3_subtract, stage_3_subtract_next;
    reg stage_3_quarter_turn, stage_3_quarter_turn_next;
    reg [1:0] stage_4_back, stage_4_back_next;
    reg [1:0] stage_4_ahead, stage_4_ahead_next;
    reg stage_4_subtract, stage_4_subtract_next;
    reg stage_4_quarter_turn, stage_4_quarter_turn_next;
    reg [1:0] stage_5_back, stage_5_back_next;
    reg [1:0] stage_5_ahead, stage_5_ahead_next;
    reg stage_5_subtract, stage_5_subtract_next;
    reg stage_5_quarter_turn, stage_5_quarter_turn_next;
    reg [1:0] stage_6_back, stage_6_back_next;
    reg [1:0] stage_6_ahead, stage_6_ahead_next;
    reg stage_6_subtract, stage_6_subtract_next;
    reg stage_6_quarter_turn, stage_6_quarter_turn_next;
    reg [1:0] stage_7_back, stage_7_back_next;
    reg [1:0] stage_7_ahead, stage_7_ahead_next;
    reg stage_7_subtract, stage_7_subtract_next;
    reg stage_7_quarter_turn, stage_7_quarter_turn_next;
    reg [1:0] stage_8_back, stage_8_back_next;
    reg [1:0] stage_8_ahead, stage_8_ahead_next;
    reg stage_8_subtract, stage_8_subtract_next;
    reg stage_8_quarter_turn, stage_8_quarter_turn_next;
    reg [1:0] stage_9_back, stage_9_back_next;
    reg [1:0] stage_9_ahead, stage_9_ahead_next;
    reg stage_9_subtract, stage_9_subtract_next;
    reg stage_9_quarter_turn, stage_9_quarter_turn_next;
    reg [1:0] stage_10_back, stage_10_back_next;
    reg [1:0] stage_10_ahead, stage_10_ahead_next;
    reg stage_10_subtract, stage_10_subtract_next;
    reg stage_10_quarter_turn, stage_10_quarter_turn_next;
    reg [1:0] stage_11_back, stage_11_back_next;
    reg [1:0] stage_11_ahead, stage_11_ahead_next;
    reg stage_11_subtract, stage_11_subtract_next;
    reg stage_11_quarter_turn, stage_11_quarter_turn_next;

    always @(*) begin
        stage_0_back_next = d_back;
        stage_0_ahead_next = d_ahead;
        stage_0_subtract_next = d_subtract;
        stage_0_quarter_turn_next = d_quarter_turn;
        stage_1_back_next = stage_0_back;
        stage_1_ahead_next = stage_0_ahead;
        stage_1_subtract_next = stage_0_subtract;
        stage_1_quarter_turn_next = stage_0_quarter_turn;
        stage_2_back_next = stage_1_back;
        stage_2_ahead_next = stage_1_ahead;
        stage_2_subtract_next = stage_1_subtract;
        stage_2_quarter_turn_next = stage_1_quarter_turn;
        stage_3_back_next = stage_2_back;
        stage_3_ahead_next = stage_2_ahead;
        stage_3_subtract_next = stage_2_subtract;
        stage_3_quarter_turn_next = stage_2_quarter_turn;
        stage_4_back_next = stage_3_back;
        stage_4_ahead_next = stage_3_ahead;
        stage_4_subtract_next = stage_3_subtract;
        stage_4_quarter_turn_next = stage_3_quarter_turn;
        stage_5_back_next = stage_4_back;
        stage_5_ahead_next = stage_4_ahead;
        stage_5_subtract_next = stage_4_subtract;
        stage_5_quarter_turn_next = stage_4_quarter_turn;
        stage_6_back_next = stage_5_back;
        stage_6_ahead_next = stage_5_ahead;
        stage_6_subtract_next = stage_5_subtract;
        stage_6_quarter_turn_next = stage_5_quarter_turn;
        stage_7_back_next = stage_6_back;
        stage_7_ahead_next = stage_6_ahead;
        stage_7_subtract_next = stage_6_subtract;
        stage_7_quarter_turn_next = stage_6_quarter_turn;
        stage_8_back_next = stage_7_back;
        stage_8_ahead_next = stage_7_ahead;
        stage_8_subtract_next = stage_7_subtract;
        stage_8_quarter_turn_next = stage_7_quarter_turn;
        stage_9_back_next = stage_8_back;
        stage_9_ahead_next = stage_8_ahead;
        stage_9_subtract_next = stage_8_subtract;
        stage_9_quarter_turn_next = stage_8_quarter_turn;
        stage_10_back_next = stage_9_back;
        stage_10_ahead_next = stage_9_ahead;
        stage_10_subtract_next = stage_9_subtract;
        stage_10_quarter_turn_next = stage_9_quarter_turn;
        stage_11_back_next = stage_10_back;
        stage_11_ahead_next = stage_10_ahead;
        stage_11_subtract_next = stage_10_subtract;
        stage_11_quarter_turn_next = stage_10_quarter_turn;
        q_back = stage_11_back;
        q_ahead = stage_11_ahead;
        q_subtract = stage_11_subtract;
        q_quarter_turn = stage_11_quarter_turn;
    end

    always @(posedge aclk) begin
        stage_0_back <= stage_0_back_next;
        stage_0_ahead <= stage_0_ahead_next;
        stage_0_subtract <= stage_0_subtract_next;
        stage_0_quarter_turn <= stage_0_quarter_turn_next;
        stage_1_back <= stage_1_back_next;
        stage_1_ahead <= stage_1_ahead_next;
        stage_1_subtract <= stage_1_subtract_next;
        stage_1_quarter_turn <= stage_1_quarter_turn_next;
        stage_2_back <= stage_2_back_next;
        stage_2_ahead <= stage_2_ahead_next;
        stage_2_subtract <= stage_2_subtract_next;
        stage_2_quarter_turn <= stage_2_quarter_turn_next;
        stage_3_back <= stage_3_back_next;
        stage_3_ahead <= stage_3_ahead_next;
        stage_3_subtract <= stage_3_subtract_next;
        stage_3_quarter_turn <= stage_3_quarter_turn_next;
        stage_4_back <= stage_4_back_next;
        stage_4_ahead <= stage_4_ahead_next;
        stage_4_subtract <= stage_4_subtract_next;
        stage_4_quarter_turn <= stage_4_quarter_turn_next;
        stage_5_back <= stage_5_back_next;
        stage_5_ahead <= stage_5_ahead_next;
        stage_5_subtract <= stage_5_subtract_next;
        stage_5_quarter_turn <= stage_5_quarter_turn_next;
        stage_6_back <= stage_6_back_next;
        stage_6_ahead <= stage_6_ahead_next;
        stage_6_subtract <= stage_6_subtract_next;
        stage_6_quarter_turn <= stage_6_quarter_turn_next;
        stage_7_back <= stage_7_back_next;
        stage_7_ahead <= stage_7_ahead_next;
        stage_7_subtract <= stage_7_subtract_next;
        stage_7_quarter_turn <= stage_7_quarter_turn_next;
        stage_8_back <= stage_8_back_next;
        stage_8_ahead <= stage_8_ahead_next;
        stage_8_subtract <= stage_8_subtract_next;
        stage_8_quarter_turn <= stage_8_quarter_turn_next;
        stage_9_back <= stage_9_back_next;
        stage_9_ahead <= stage_9_ahead_next;
        stage_9_subtract <= stage_9_subtract_next;
        stage_9_quarter_turn <= stage_9_quarter_turn_next;
        stage_10_back <= stage_10_back_next;
        stage_10_ahead <= stage_10_ahead_next;
        stage_10_subtract <= stage_10_subtract_next;
        stage_10_quarter_turn <= stage_10_quarter_turn_next;
        stage_11_back <= stage_11_back_next;
        stage_11_ahead <= stage_11_ahead_next;
        stage_11_subtract <= stage_11_subtract_next;
        stage_11_quarter_turn <= stage_11_quarter_turn_next;
    end
endmodule

module dmrs_x1_datapath_pilots_pick (
    input wire aclk,
    input wire [1:0] d_back,
    input wire [1:0] d_ahead,
    input wire d_subtract,
    input wire d_quarter_turn,
    output reg [1:0] q_back,
    output reg [1:0] q_ahead,
    output reg q_subtract,
    output reg q_quarter_turn
);
    reg [1:0] stage_0_back, stage_0_back_next;
    reg [1:0] stage_0_ahead, stage_0_ahead_next;
    reg stage_0_subtract, stage_0_subtract_next;
    reg stage_0_quarter_turn, stage_0_quarter_turn_next;
    reg [1:0] stage_1_back, stage_1_back_next;
    reg [1:0] stage_1_ahead, stage_1_ahead_next;
    reg stage_1_subtract, stage_1_subtract_next;
    reg stage_1_quarter_turn, stage_1_quarter_turn_next;
    reg [1:0] stage_2_back, stage_2_back_next;
    reg [1:0] stage_2_ahead, stage_2_ahead_next;
    reg stage_2_subtract, stage_2_subtract_next;
    reg stage_2_quarter_turn, stage_2_quarter_turn_next;
    reg [1:0] stage_3_back, stage_3_back_next;
    reg [1:0] stage_3_ahead, stage_3_ahead_next;
    reg stage_3_subtract, stage_3_subtract_next;
    reg stage_3_quarter_turn, stage_3_quarter_turn_next;
    reg [1:0] stage_4_back, stage_4_back_next;
    reg [1:0] stage_4_ahead, stage_4_ahead_next;
    reg stage_4_subtract, stage_4_subtract_next;
    reg stage_4_quarter_turn, stage_4_quarter_turn_next;
    reg [1:0] stage_5_back, stage_5_back_next;
    reg [1:0] stage_5_ahead, stage_5_ahead_next;
    reg stage_5_subtract, stage_5_subtract_next;
    reg stage_5_quarter_turn, stage_5_quarter_turn_next;
    reg [1:0] stage_6_back, stage_6_back_next;
    reg [1:0] stage_6_ahead, stage_6_ahead_next;
    reg stage_6_subtract, stage_6_subtract_next;
    reg stage_6_quarter_turn, stage_6_quarter_turn_next;
    reg [1:0] stage_7_back, stage_7_back_next;
    reg [1:0] stage_7_ahead, stage_7_ahead_next;
    reg stage_7_subtract, stage_7_subtract_next;
    reg stage_7_quarter_turn, stage_7_quarter_turn_next;
    reg [1:0] stage_8_back, stage_8_back_next;
    reg [1:0] stage_8_ahead, stage_8_ahead_next;
    reg stage_8_subtract, stage_8_subtract_next;
    reg stage_8_quarter_turn, stage_8_quarter_turn_next;
    reg [1:0] stage_9_back, stage_9_back_next;
    reg [1:0] stage_9_ahead, stage_9_ahead_next;
    reg stage_9_subtract, stage_9_subtract_next;
    reg stage_9_quarter_turn, stage_9_quarter_turn_next;
    reg [1:0] stage_10_back, stage_10_back_next;
    reg [1:0] stage_10_ahead, stage_10_ahead_next;
    reg stage_10_subtract, stage_10_subtract_next;
    reg stage_10_quarter_turn, stage_10_quarter_turn_next;
    reg [1:0] stage_11_back, stage_11_back_next;
    reg [1:0] stage_11_ahead, stage_11_ahead_next;
    reg stage_11_subtract, stage_11_subtract_next;
    reg stage_11_quarter_turn, stage_11_quarter_turn_next;
    reg [1:0] stage_12_back, stage_12_back_next;
    reg [1:0] stage_12_ahead, stage_12_ahead_next;
    reg stage_12_subtract, stage_12_subtract_next;
    reg stage_12_quarter_turn, stage_12_quarter_turn_next;
    reg [1:0] stage_13_back, stage_13_back_next;
    reg [1:0] stage_13_ahead, stage_13_ahead_next;
    reg stage_13_subtract, stage_13_subtract_next;
    reg stage_13_quarter_turn, stage_13_quarter_turn_next;
    reg [1:0] stage_14_back, stage_14_back_next;
    reg [1:0] stage_14_ahead, stage_14_ahead_next;
    reg stage_14_subtract, stage_14_subtract_next;
    reg stage_14_quarter_turn, stage_14_quarter_turn_next;
    reg [1:0] stage_15_back, stage_15_back_next;
    reg [1:0] stage_15_ahead, stage_15_ahead_next;
    reg stage_15_subtract, stage_15_subtract_next;
    reg stage_15_quarter_turn, stage_15_quarter_turn_next;

    always @(*) begin
        stage_0_back_next = d_back;
        stage_0_ahead_next = d_ahead;
        stage_0_subtract_next = d_subtract;
        stage_0_quarter_turn_next = d_quarter_turn;
        stage_1_back_next = stage_0_back;
        stage_1_ahead_next = stage_0_ahead;
        stage_1_subtract_next = stage_0_subtract;
        stage_1_quarter_turn_next = stage_0_quarter_turn;
        stage_2_back_next = stage_1_back;
        stage_2_ahead_next = stage_1_ahead;
        stage_2_subtract_next = stage_1_subtract;
        stage_2_quarter_turn_next = stage_1_quarter_turn;
        stage_3_back_next = stage_2_back;
        stage_3_ahead_next = stage_2_ahead;
        stage_3_subtract_next = stage_2_subtract;
        stage_3_quarter_turn_next = stage_2_quarter_turn;
        stage_4_back_next = stage_3_back;
        stage_4_ahead_next = stage_3_ahead;
        stage_4_subtract_next = stage_3_subtract;
        stage_4_quarter_turn_next = stage_3_quarter_turn;
        stage_5_back_next = stage_4_back;
        stage_5_ahead_next = stage_4_ahead;
        stage_5_subtract_next = stage_4_subtract;
        stage_5_quarter_turn_next = stage_4_quarter_turn;
        stage_6_back_next = stage_5_back;
        stage_6_ahead_next = stage_5_ahead;
        stage_6_subtract_next = stage_5_subtract;
        stage_6_quarter_turn_next = stage_5_quarter_turn;
        stage_7_back_next = stage_6_back;
        stage_7_ahead_next = stage_6_ahead;
        stage_7_subtract_next = stage_6_subtract;
        stage_7_quarter_turn_next = stage_6_quarter_turn;
        stage_8_back_next = stage_7_back;
        stage_8_ahead_next = stage_7_ahead;
        stage_8_subtract_next = stage_7_subtract;
        stage_8_quarter_turn_next = stage_7_quarter_turn;
        stage_9_back_next = stage_8_back;
        stage_9_ahead_next = stage_8_ahead;
        stage_9_subtract_next = stage_8_subtract;
        stage_9_quarter_turn_next = stage_8_quarter_turn;
        stage_10_back_next = stage_9_back;
        stage_10_ahead_next = stage_9_ahead;
        stage_10_subtract_next = stage_9_subtract;
        stage_10_quarter_turn_next = stage_9_quarter_turn;
        stage_11_back_next = stage_10_back;
        stage_11_ahead_next = stage_10_ahead;
        stage_11_subtract_next = stage_10_subtract;
        stage_11_quarter_turn_next = stage_10_quarter_turn;
        stage_12_back_next = stage_11_back;
        stage_12_ahead_next = stage_11_ahead;
        stage_12_subtract_next = stage_11_subtract;
        stage_12_quarter_turn_next = stage_11_quarter_turn;
        stage_13_back_next = stage_12_back;
        stage_13_ahead_next = stage_12_ahead;
        stage_13_subtract_next = stage_12_subtract;
        stage_13_quarter_turn_next = stage_12_quarter_turn;
        stage_14_back_next = stage_13_back;
        stage_14_ahead_next = stage_13_ahead;
        stage_14_subtract_next = stage_13_subtract;
        stage_14_quarter_turn_next = stage_13_quarter_turn;
        stage_15_back_next = stage_14_back;
        stage_15_ahead_next = stage_14_ahead;
        stage_15_subtract_next = stage_14_subtract;
        stage_15_quarter_turn_next = stage_14_quarter_turn;
        q_back = stage_15_back;
        q_ahead = stage_15_ahead;
        q_subtract = stage_15_subtract;
        q_quarter_turn = stage_15_quarter_turn;
    end

    always @(posedge aclk) begin
        stage_0_back <= stage_0_back_next;
        stage_0_ahead <= stage_0_ahead_next;
        stage_0_subtract <= stage_0_subtract_next;
        stage_0_quarter_turn <= stage_0_quarter_turn_next;
        stage_1_back <= stage_1_back_next;
        stage_1_ahead <= stage_1_ahead_next;
        stage_1_subtract <= stage_1_subtract_next;
        stage_1_quarter_turn <= stage_1_quarter_turn_next;
        stage_2_back <= stage_2_back_next;
        stage_2_ahead <= stage_2_ahead_next;
        stage_2_subtract <= stage_2_subtract_next;
        stage_2_quarter_turn <= stage_2_quarter_turn_next;
        stage_3_back <= stage_3_back_next;
        stage_3_ahead <= stage_3_ahead_next;
        stage_3_subtract <= stage_3_subtract_next;
        stage_3_quarter_turn <= stage_3_quarter_turn_next;
        stage_4_back <= stage_4_back_next;
        stage_4_ahead <= stage_4_ahead_next;
        stage_4_subtract <= stage_4_subtract_next;
        stage_4_quarter_turn <= stage_4_quarter_turn_next;
        stage_5_back <= stage_5_back_next;
        stage_5_ahead <= stage_5_ahead_next;
        stage_5_subtract <= stage_5_subtract_next;
        stage_5_quarter_turn <= stage_5_quarter_turn_next;
        stage_6_back <= stage_6_back_next;
        stage_6_ahead <= stage_6_ahead_next;
        stage_6_subtract <= stage_6_subtract_next;
        stage_6_quarter_turn <= stage_6_quarter_turn_next;
        stage_7_back <= stage_7_back_next;
        stage_7_ahead <= stage_7_ahead_next;
        stage_7_subtract <= stage_7_subtract_next;
        stage_7_quarter_turn <= stage_7_quarter_turn_next;
        stage_8_back <= stage_8_back_next;
        stage_8_ahead <= stage_8_ahead_next;
        stage_8_subtract <= stage_8_subtract_next;
        stage_8_quarter_turn <= stage_8_quarter_turn_next;
        stage_9_back <= stage_9_back_next;
        stage_9_ahead <= stage_9_ahead_next;
        stage_9_subtract <= stage_9_subtract_next;
        stage_9_quarter_turn <= stage_9_quarter_turn_next;
        stage_10_back <= stage_10_back_next;
        stage_10_ahead <= stage_10_ahead_next;
        stage_10_subtract <= stage_10_subtract_next;
        stage_10_quarter_turn <= stage_10_quarter_turn_next;
        stage_11_back <= stage_11_back_next;
        stage_11_ahead <= stage_11_ahead_next;
        stage_11_subtract <= stage_11_subtract_next;
        stage_11_quarter_turn <= stage_11_quarter_turn_next;
        stage_12_back <= stage_12_back_next;
        stage_12_ahead <= stage_12_ahead_next;
        stage_12_subtract <= stage_12_subtract_next;
        stage_12_quarter_turn <= stage_12_quarter_turn_next;
        stage_13_back <= stage_13_back_next;
        stage_13_ahead <= stage_13_ahead_next;
        stage_13_subtract <= stage_13_subtract_next;
        stage_13_quarter_turn <= stage_13_quarter_turn_next;
        stage_14_back <= stage_14_back_next;
        stage_14_ahead <= stage_14_ahead_next;
        stage_14_subtract <= stage_14_subtract_next;
        stage_14_quarter_turn <= stage_14_quarter_turn_next;
        stage_15_back <= stage_15_back_next;
        stage_15_ahead <= stage_15_ahead_next;
        stage_15_subtract <= stage_15_subtract_next;
        stage_15_quarter_turn <= stage_15_quarter_turn_next;
    end
endmodule

module dmrs_x1_datapath_negate (
    input wire aclk,
    input wire d,
    output reg q
);
    reg stage_0, stage_0_next;
    reg stage_1, stage_1_next;
    reg stage_2, stage_2_next;
    reg stage_3, stage_3_next;
    reg stage_4, stage_4_next;
    reg stage_5, stage_5_next;
    reg stage_6, stage_6_next;
    reg stage_7, stage_7_next;
    reg stage_8, stage_8_next;
    reg stage_9, stage_9_next;
    reg stage_10, stage_10_next;
    reg stage_11, stage_11_next;
    reg stage_12, stage_12_next;
    reg stage_13, stage_13_next;
    reg stage_14, stage_14_next;
    reg stage_15, stage_15_next;
    reg stage_16, stage_16_next;
    reg stage_17, stage_17_next;

    always @(*) begin
        stage_0_next = d;
        stage_1_next = stage_0;
        stage_2_next = stage_1;
        stage_3_next = stage_2;
        stage_4_next = stage_3;
        stage_5_next = stage_4;
        stage_6_next = stage_5;
        stage_7_next = stage_6;
        stage_8_next = stage_7;
        stage_9_next = stage_8;
        stage_10_next = stage_9;
        stage_11_next = stage_10;
        stage_12_next = stage_11;
        stage_13_next = stage_12;
        stage_14_next = stage_13;
        stage_15_next = stage_14;
        stage_16_next = stage_15;
        stage_17_next = stage_16;
        q = stage_17;
    end

    always @(posedge aclk) begin
        stage_0 <= stage_0_next;
        stage_1 <= stage_1_next;
        stage_2 <= stage_2_next;
        stage_3 <= stage_3_next;
        stage_4 <= stage_4_next;
        stage_5 <= stage_5_next;
        stage_6 <= stage_6_next;
        stage_7 <= stage_7_next;
        stage_8 <= stage_8_next;
        stage_9 <= stage_9_next;
        stage_10 <= stage_10_next;
        stage_11 <= stage_11_next;
        stage_12 <= stage_12_next;
        stage_13 <= stage_13_next;
        stage_14 <= stage_14_next;
        stage_15 <= stage_15_next;
        stage_16 <= stage_16_next;
        stage_17 <= stage_17_next;
    end
endmodule

module dmrs_x1_datapath_label (
    input wire aclk,
    input wire d_type2,
    input wire d_upper,
    input wire [2:0] d_basic_port,
    input wire d_plus_present,
    input wire d_minus_present,
    output reg q_type2,
    output reg q_upper,
    output reg [2:0] q_basic_port,
    output reg q_plus_present,
    output reg q_minus_present
);
    reg stage_0_type2, stage_0_type2_next;
    reg stage_0_upper, stage_0_upper_next;
    reg [2:0] stage_0_basic_port, stage_0_basic_port_next;
    reg stage_0_plus_present, stage_0_plus_present_next;
    reg stage_0_minus_present, stage_0_minus_present_next;
    reg stage_1_type2, stage_1_type2_next;
    reg stage_1_upper, stage_1_upper_next;
    reg [2:0] stage_1_basic_port, stage_1_basic_port_next;
    reg stage_1_plus_present, stage_1_plus_present_next;
    reg stage_1_minus_present, stage_1_minus_present_next;
    reg stage_2_type2, stage_2_type2_next;
    reg stage_2_upper, stage_2_upper_next;
    reg [2:0] stage_2_basic_port, stage_2_basic_port_next;
    reg stage_2_plus_present, stage_2_plus_present_next;
    reg stage_2_minus_present, stage_2_minus_present_next;
    reg stage_3_type2, stage_3_type2_next;
    reg stage_3_upper, stage_3_upper_next;
    reg [2:0] stage_3_basic_port, stage_3_basic_port_next;
    reg stage_3_plus_present, stage_3_plus_present_next;
    reg stage_3_minus_present, stage_3_minus_present_next;
    reg stage_4_type2, stage_4_type2_next;
    reg stage_4_upper, stage_4_upper_next;
    reg [2:0] stage_4_basic_port, stage_4_basic_port_next;
    reg stage_4_plus_present, stage_4_plus_present_next;
    reg stage_4_minus_present, stage_4_minus_present_next;
    reg stage_5_type2, stage_5_type2_next;
    reg stage_5_upper, stage_5_upper_next;
    reg [2:0] stage_5_basic_port, stage_5_basic_port_next;
    reg stage_5_plus_present, stage_5_plus_present_next;
    reg stage_5_minus_present, stage_5_minus_present_next;
    reg stage_6_type2, stage_6_type2_next;
    reg stage_6_upper, stage_6_upper_next;
    reg [2:0] stage_6_basic_port, stage_6_basic_port_next;
    reg stage_6_plus_present, stage_6_plus_present_next;
    reg stage_6_minus_present, stage_6_minus_present_next;
    reg stage_7_type2, stage_7_type2_next;
    reg stage_7_upper, stage_7_upper_next;
    reg [2:0] stage_7_basic_port, stage_7_basic_port_next;
    reg stage_7_plus_present, stage_7_plus_present_next;
    reg stage_7_minus_present, stage_7_minus_present_next;
    reg stage_8_type2, stage_8_type2_next;
    reg stage_8_upper, stage_8_upper_next;
    reg [2:0] stage_8_basic_port, stage_8_basic_port_next;
    reg stage_8_plus_present, stage_8_plus_present_next;
    reg stage_8_minus_present, stage_8_minus_present_next;
    reg stage_9_type2, stage_9_type2_next;
    reg stage_9_upper, stage_9_upper_next;
    reg [2:0] stage_9_basic_port, stage_9_basic_port_next;
    reg stage_9_plus_present, stage_9_plus_present_next;
    reg stage_9_minus_present, stage_9_minus_present_next;
    reg stage_10_type2, stage_10_type2_next;
    reg stage_10_upper, stage_10_upper_next;
    reg [2:0] stage_10_basic_port, stage_10_basic_port_next;
    reg stage_10_plus_present, stage_10_plus_present_next;
    reg stage_10_minus_present, stage_10_minus_present_next;
    reg stage_11_type2, stage_11_type2_next;
    reg stage_11_upper, stage_11_upper_next;
    reg [2:0] stage_11_basic_port, stage_11_basic_port_next;
    reg stage_11_plus_present, stage_11_plus_present_next;
    reg stage_11_minus_present, stage_11_minus_present_next;
    reg stage_12_type2, stage_12_type2_next;
    reg stage_12_upper, stage_12_upper_next;
    reg [2:0] stage_12_basic_port, stage_12_basic_port_next;
    reg stage_12_plus_present, stage_12_plus_present_next;
    reg stage_12_minus_present, stage_12_minus_present_next;
    reg stage_13_type2, stage_13_type2_next;
    reg stage_13_upper, stage_13_upper_next;
    reg [2:0] stage_13_basic_port, stage_13_basic_port_next;
    reg stage_13_plus_present, stage_13_plus_present_next;
    reg stage_13_minus_present, stage_13_minus_present_next;
    reg stage_14_type2, stage_14_type2_next;
    reg stage_14_upper, stage_14_upper_next;
    reg [2:0] stage_14_basic_port, stage_14_basic_port_next;
    reg stage_14_plus_present, stage_14_plus_present_next;
    reg stage_14_minus_present, stage_14_minus_present_next;
    reg stage_15_type2, stage_15_type2_next;
    reg stage_15_upper, stage_15_upper_next;
    reg [2:0] stage_15_basic_port, stage_15_basic_port_next;
    reg stage_15_plus_present, stage_15_plus_present_next;
    reg stage_15_minus_present, stage_15_minus_present_next;
    reg stage_16_type2, stage_16_type2_next;
    reg stage_16_upper, stage_16_upper_next;
    reg [2:0] stage_16_basic_port, stage_16_basic_port_next;
    reg stage_16_plus_present, stage_16_plus_present_next;
    reg stage_16_minus_present, stage_16_minus_present_next;
    reg stage_17_type2, stage_17_type2_next;
    reg stage_17_upper, stage_17_upper_next;
    reg [2:0] stage_17_basic_port, stage_17_basic_port_next;
    reg stage_17_plus_present, stage_17_plus_present_next;
    reg stage_17_minus_present, stage_17_minus_present_next;
    reg stage_18_type2, stage_18_type2_next;
    reg stage_18_upper, stage_18_upper_next;
    reg [2:0] stage_18_basic_port, stage_18_basic_port_next;
    reg stage_18_plus_present, stage_18_plus_present_next;
    reg stage_18_minus_present, stage_18_minus_present_next;
    reg stage_19_type2, stage_19_type2_next;
    reg stage_19_upper, stage_19_upper_next;
    reg [2:0] stage_19_basic_port, stage_19_basic_port_next;
    reg stage_19_plus_present, stage_19_plus_present_next;
    reg stage_19_minus_present, stage_19_minus_present_next;

    always @(*) begin
        stage_0_type2_next = d_type2;
        stage_0_upper_next = d_upper;
        stage_0_basic_port_next = d_basic_port;
        stage_0_plus_present_next = d_plus_present;
        stage_0_minus_present_next = d_minus_present;
        stage_1_type2_next = stage_0_type2;
        stage_1_upper_next = stage_0_upper;
        stage_1_basic_port_next = stage_0_basic_port;
        stage_1_plus_present_next = stage_0_plus_present;
        stage_1_minus_present_next = stage_0_minus_present;
        stage_2_type2_next = stage_1_type2;
        stage_2_upper_next = stage_1_upper;
        stage_2_basic_port_next = stage_1_basic_port;
        stage_2_plus_present_next = stage_1_plus_present;
        stage_2_minus_present_next = stage_1_minus_present;
        stage_3_type2_next = stage_2_type2;
        stage_3_upper_next = stage_2_upper;
        stage_3_basic_port_next = stage_2_basic_port;
        stage_3_plus_present_next = stage_2_plus_present;
        stage_3_minus_present_next = stage_2_minus_present;
        stage_4_type2_next = stage_3_type2;
        stage_4_upper_next = stage_3_upper;
        stage_4_basic_port_next = stage_3_basic_port;
        stage_4_plus_present_next = stage_3_plus_present;
        stage_4_minus_present_next = stage_3_minus_present;
        stage_5_type2_next = stage_4_type2;
        stage_5_upper_next = stage_4_upper;
        stage_5_basic_port_next = stage_4_basic_port;
        stage_5_plus_present_next = stage_4_plus_present;
        stage_5_minus_present_next = stage_4_minus_present;
        stage_6_type2_next = stage_5_type2;
        stage_6_upper_next = stage_5_upper;
        stage_6_basic_port_next = stage_5_basic_port;
        stage_6_plus_present_next = stage_5_plus_present;
        stage_6_minus_present_next = stage_5_minus_present;
        stage_7_type2_next = stage_6_type2;
        stage_7_upper_next = stage_6_upper;
        stage_7_basic_port_next = stage_6_basic_port;
        stage_7_plus_present_next = stage_6_plus_present;
        stage_7_minus_present_next = stage_6_minus_present;
        stage_8_type2_next = stage_7_type2;
        stage_8_upper_next = stage_7_upper;
        stage_8_basic_port_next = stage_7_basic_port;
        stage_8_plus_present_next = stage_7_plus_present;
        stage_8_minus_present_next = stage_7_minus_present;
        stage_9_type2_next = stage_8_type2;
        stage_9_upper_next = stage_8_upper;
        stage_9_basic_port_next = stage_8_basic_port;
        stage_9_plus_present_next = stage_8_plus_present;
        stage_9_minus_present_next = stage_8_minus_present;
        stage_10_type2_next = stage_9_type2;
        stage_10_upper_next = stage_9_upper;
        stage_10_basic_port_next = stage_9_basic_port;
        stage_10_plus_present_next = stage_9_plus_present;
        stage_10_minus_present_next = stage_9_minus_present;
        stage_11_type2_next = stage_10_type2;
        stage_11_upper_next = stage_10_upper;
        stage_11_basic_port_next = stage_10_basic_port;
        stage_11_plus_present_next = stage_10_plus_present;
        stage_11_minus_present_next = stage_10_minus_present;
        stage_12_type2_next = stage_11_type2;
        stage_12_upper_next = stage_11_upper;
        stage_12_basic_port_next = stage_11_basic_port;
        stage_12_plus_present_next = stage_11_plus_present;
        stage_12_minus_present_next = stage_11_minus_present;
        stage_13_type2_next = stage_12_type2;
        stage_13_upper_next = stage_12_upper;
        stage_13_basic_port_next = stage_12_basic_port;
        stage_13_plus_present_next = stage_12_plus_present;
        stage_13_minus_present_next = stage_12_minus_present;
        stage_14_type2_next = stage_13_type2;
        stage_14_upper_next = stage_13_upper;
        stage_14_basic_port_next = stage_13_basic_port;
        stage_14_plus_present_next = stage_13_plus_present;
        stage_14_minus_present_next = stage_13_minus_present;
        stage_15_type2_next = stage_14_type2;
        stage_15_upper_next = stage_14_upper;
        stage_15_basic_port_next = stage_14_basic_port;
        stage_15_plus_present_next = stage_14_plus_present;
        stage_15_minus_present_next = stage_14_minus_present;
        stage_16_type2_next = stage_15_type2;
        stage_16_upper_next = stage_15_upper;
        stage_16_basic_port_next = stage_15_basic_port;
        stage_16_plus_present_next = stage_15_plus_present;
        stage_16_minus_present_next = stage_15_minus_present;
        stage_17_type2_next = stage_16_type2;
        stage_17_upper_next = stage_16_upper;
        stage_17_basic_port_next = stage_16_basic_port;
        stage_17_plus_present_next = stage_16_plus_present;
        stage_17_minus_present_next = stage_16_minus_present;
        stage_18_type2_next = stage_17_type2;
        stage_18_upper_next = stage_17_upper;
        stage_18_basic_port_next = stage_17_basic_port;
        stage_18_plus_present_next = stage_17_plus_present;
        stage_18_minus_present_next = stage_17_minus_present;
        stage_19_type2_next = stage_18_type2;
        stage_19_upper_next = stage_18_upper;
        stage_19_basic_port_next = stage_18_basic_port;
        stage_19_plus_present_next = stage_18_plus_present;
        stage_19_minus_present_next = stage_18_minus_present;
        q_type2 = stage_19_type2;
        q_upper = stage_19_upper;
        q_basic_port = stage_19_basic_port;
        q_plus_present = stage_19_plus_present;
        q_minus_present = stage_19_minus_present;
    end

    always @(posedge aclk) begin
        stage_0_type2 <= stage_0_type2_next;
        stage_0_upper <= stage_0_upper_next;
        stage_0_basic_port <= stage_0_basic_port_next;
        stage_0_plus_present <= stage_0_plus_present_next;
        stage_0_minus_present <= stage_0_minus_present_next;
        stage_1_type2 <= stage_1_type2_next;
        stage_1_upper <= stage_1_upper_next;
        stage_1_basic_port <= stage_1_basic_port_next;
        stage_1_plus_present <= stage_1_plus_present_next;
        stage_1_minus_present <= stage_1_minus_present_next;
        stage_2_type2 <= stage_2_type2_next;
        stage_2_upper <= stage_2_upper_next;
        stage_2_basic_port <= stage_2_basic_port_next;
        stage_2_plus_present <= stage_2_plus_present_next;
        stage_2_minus_present <= stage_2_minus_present_next;
        stage_3_type2 <= stage_3_type2_next;
        stage_3_upper <= stage_3_upper_next;
        stage_3_basic_port <= stage_3_basic_port_next;
        stage_3_plus_present <= stage_3_plus_present_next;
        stage_3_minus_present <= stage_3_minus_present_next;
        stage_4_type2 <= stage_4_type2_next;
        stage_4_upper <= stage_4_upper_next;
        stage_4_basic_port <= stage_4_basic_port_next;
        stage_4_plus_present <= stage_4_plus_present_next;
        stage_4_minus_present <= stage_4_minus_present_next;
        stage_5_type2 <= stage_5_type2_next;
        stage_5_upper <= stage_5_upper_next;
        stage_5_basic_port <= stage_5_basic_port_next;
        stage_5_plus_present <= stage_5_plus_present_next;
        stage_5_minus_present <= stage_5_minus_present_next;
        stage_6_type2 <= stage_6_type2_next;
        stage_6_upper <= stage_6_upper_next;
        stage_6_basic_port <= stage_6_basic_port_next;
        stage_6_plus_present <= stage_6_plus_present_next;
        stage_6_minus_present <= stage_6_minus_present_next;
        stage_7_type2 <= stage_7_type2_next;
        stage_7_upper <= stage_7_upper_next;
        stage_7_basic_port <= stage_7_basic_port_next;
        stage_7_plus_present <= stage_7_plus_present_next;
        stage_7_minus_present <= stage_7_minus_present_next;
        stage_8_type2 <= stage_8_type2_next;
        stage_8_upper <= stage_8_upper_next;
        stage_8_basic_port <= stage_8_basic_port_next;
        stage_8_plus_present <= stage_8_plus_present_next;
        stage_8_minus_present <= stage_8_minus_present_next;
        stage_9_type2 <= stage_9_type2_next;
        stage_9_upper <= stage_9_upper_next;
        stage_9_basic_port <= stage_9_basic_port_next;
        stage_9_plus_present <= stage_9_plus_present_next;
        stage_9_minus_present <= stage_9_minus_present_next;
        stage_10_type2 <= stage_10_type2_next;
        stage_10_upper <= stage_10_upper_next;
        stage_10_basic_port <= stage_10_basic_port_next;
        stage_10_plus_present <= stage_10_plus_present_next;
        stage_10_minus_present <= stage_10_minus_present_next;
        stage_11_type2 <= stage_11_type2_next;
        stage_11_upper <= stage_11_upper_next;
        stage_11_basic_port <= stage_11_basic_port_next;
        stage_11_plus_present <= stage_11_plus_present_next;
        stage_11_minus_present <= stage_11_minus_present_next;
        stage_12_type2 <= stage_12_type2_next;
        stage_12_upper <= stage_12_upper_next;
        stage_12_basic_port <= stage_12_basic_port_next;
        stage_12_plus_present <= stage_12_plus_present_next;
        stage_12_minus_present <= stage_12_minus_present_next;
        stage_13_type2 <= stage_13_type2_next;
        stage_13_upper <= stage_13_upper_next;
        stage_13_basic_port <= stage_13_basic_port_next;
        stage_13_plus_present <= stage_13_plus_present_next;
        stage_13_minus_present <= stage_13_minus_present_next;
        stage_14_type2 <= stage_14_type2_next;
        stage_14_upper <= stage_14_upper_next;
        stage_14_basic_port <= stage_14_basic_port_next;
        stage_14_plus_present <= stage_14_plus_present_next;
        stage_14_minus_present <= stage_14_minus_present_next;
        stage_15_type2 <= stage_15_type2_next;
        stage_15_upper <= stage_15_upper_next;
        stage_15_basic_port <= stage_15_basic_port_next;
        stage_15_plus_present <= stage_15_plus_present_next;
        stage_15_minus_present <= stage_15_minus_present_next;
        stage_16_type2 <= stage_16_type2_next;
        stage_16_upper <= stage_16_upper_next;
        stage_16_basic_port <= stage_16_basic_port_next;
        stage_16_plus_present <= stage_16_plus_present_next;
        stage_16_minus_present <= stage_16_minus_present_next;
        stage_17_type2 <= stage_17_type2_next;
        stage_17_upper <= stage_17_upper_next;
        stage_17_basic_port <= stage_17_basic_port_next;
        stage_17_plus_present <= stage_17_plus_present_next;
        stage_17_minus_present <= stage_17_minus_present_next;
        stage_18_type2 <= stage_18_type2_next;
        stage_18_upper <= stage_18_upper_next;
        stage_18_basic_port <= stage_18_basic_port_next;
        stage_18_plus_present <= stage_18_plus_present_next;
        stage_18_minus_present <= stage_18_minus_present_next;
        stage_19_type2 <= stage_19_type2_next;
        stage_19_upper <= stage_19_upper_next;
        stage_19_basic_port <= stage_19_basic_port_next;
        stage_19_plus_present <= stage_19_plus_present_next;
        stage_19_minus_present <= stage_19_minus_present_next;
    end
endmodule

module dmrs_x1_datapath_tagger (
    input wire aclk,
    input wire label_type2,
    input wire label_upper,
    input wire [2:0] label_basic_port,
    input wire label_plus_present,
    input wire label_minus_present,
    output reg [4:0] plus_port,
    output reg plus_present,
    output reg [4:0] minus_port,
    output reg minus_present
);
    reg [4:0] plus_tag_port, plus_tag_port_next;
    reg plus_tag_present, plus_tag_present_next;
    reg [4:0] minus_tag_port, minus_tag_port_next;
    reg minus_tag_present, minus_tag_present_next;
    reg [2:0] stride;
    reg [4:0] plus_base;
    reg [4:0] minus_base;

    always @(*) begin
        if (label_type2) begin
            stride = 6;
            minus_base = 18;
        end
        else begin
            stride = 4;
            minus_base = 12;
        end
        plus_base = stride << 1;
        if (~label_upper) begin
            plus_base = 0;
            minus_base = stride;
        end
        plus_tag_present_next = label_plus_present;
        plus_tag_port_next = 0;
        if (label_plus_present) begin
            plus_tag_port_next = plus_base + label_basic_port;
        end
        minus_tag_present_next = label_minus_present;
        minus_tag_port_next = 0;
        if (label_minus_present) begin
            minus_tag_port_next = minus_base + label_basic_port;
        end
        plus_port = plus_tag_port;
        plus_present = plus_tag_present;
        minus_port = minus_tag_port;
        minus_present = minus_tag_present;
    end

    always @(posedge aclk) begin
        plus_tag_port <= plus_tag_port_next;
        plus_tag_present <= plus_tag_present_next;
        minus_tag_port <= minus_tag_port_next;
        minus_tag_present <= minus_tag_present_next;
    end
endmodule

module dmrs_x1_datapath_symbols_descramble_re (
    input wire aclk,
    input wire signed [15:0] a,
    input wire signed [15:0] b,
    input wire subtract,
    output reg signed [16:0] sum
);
    reg signed [16:0] addend;
    reg signed [20:0] doubled;
    reg signed [16:0] result, result_next;

    always @(*) begin
        addend = b << 1;
        if (subtract) begin
            addend = ~addend;
        end
        doubled = ((a << 1) | 1) + addend;
        result_next = doubled[20:1];
        sum = result;
    end

    always @(posedge aclk) begin
        result <= result_next;
    end
endmodule

module dmrs_x1_datapath_symbols_descramble (
    input wire aclk,
    input wire signed [15:0] a_value_re,
    input wire signed [15:0] a_value_im,
    input wire a_negated,
    input wire signed [15:0] b_value_re,
    input wire signed [15:0] b_value_im,
    input wire b_negated,
    input wire subtract,
    input wire quarter_turn,
    output reg signed [16:0] sum_value_re,
    output reg signed [16:0] sum_value_im,
    output reg sum_negated
);
    reg negated, negated_next;
    reg opposite;
    reg signed [15:0] re_a;
    reg signed [15:0] re_b;
    reg re_subtract;
    wire signed [16:0] re_sum;
    reg signed [15:0] im_a;
    reg signed [15:0] im_b;
    reg im_subtract;
    wire signed [16:0] im_sum;

    dmrs_x1_datapath_symbols_descramble_re re (
        .aclk(aclk),
        .a(re_a),
        .b(re_b),
        .subtract(re_subtract),
        .sum(re_sum)
    );

    dmrs_x1_datapath_symbols_descramble_re im (
        .aclk(aclk),
        .a(im_a),
        .b(im_b),
        .subtract(im_subtract),
        .sum(im_sum)
    );

    always @(*) begin
        negated_next = a_negated;
        opposite = subtract ^ a_negated ^ b_negated;
        re_a = a_value_re;
        im_a = a_value_im;
        re_subtract = opposite;
        im_subtract = opposite ^ quarter_turn;
        if (quarter_turn) begin
            re_b = b_value_im;
            im_b = b_value_re;
        end
        else begin
            re_b = b_value_re;
            im_b = b_value_im;
        end
        sum_value_re = re_sum;
        sum_value_im = im_sum;
        sum_negated = negated;
    end

    always @(posedge aclk) begin
        negated <= negated_next;
    end
endmodule

module dmrs_x1_datapath_symbols_td_occ_re (
    input wire aclk,
    input wire signed [16:0] a,
    input wire signed [16:0] b,
    input wire subtract,
    output reg signed [17:0] sum
);
    reg signed [17:0] addend;
    reg signed [20:0] doubled;
    reg signed [17:0] result, result_next;

    always @(*) begin
        addend = b << 1;
        if (subtract) begin
            addend = ~addend;
        end
        doubled = ((a << 1) | 1) + addend;
        result_next = doubled[20:1];
        sum = result;
    end

    always @(posedge aclk) begin
        result <= result_next;
    end
endmodule

module dmrs_x1_datapath_symbols_td_occ (
    input wire aclk,
    input wire signed [16:0] a_value_re,
    input wire signed [16:0] a_value_im,
    input wire a_negated,
    input wire signed [16:0] b_value_re,
    input wire signed [16:0] b_value_im,
    input wire b_negated,
    input wire subtract,
    input wire quarter_turn,
    output reg signed [17:0] sum_value_re,
    output reg signed [17:0] sum_value_im,
    output reg sum_negated
);
    reg negated, negated_next;
    reg opposite;
    reg signed [16:0] re_a;
    reg signed [16:0] re_b;
    reg re_subtract;
    wire signed [17:0] re_sum;
    reg signed [16:0] im_a;
    reg signed [16:0] im_b;
    reg im_subtract;
    wire signed [17:0] im_sum;

    dmrs_x1_datapath_symbols_td_occ_re re (
        .aclk(aclk),
        .a(re_a),
        .b(re_b),
        .subtract(re_subtract),
        .sum(re_sum)
    );

    dmrs_x1_datapath_symbols_td_occ_re im (
        .aclk(aclk),
        .a(im_a),
        .b(im_b),
        .subtract(im_subtract),
        .sum(im_sum)
    );

    always @(*) begin
        negated_next = a_negated;
        opposite = subtract ^ a_negated ^ b_negated;
        re_a = a_value_re;
        im_a = a_value_im;
        re_subtract = opposite;
        im_subtract = opposite ^ quarter_turn;
        if (quarter_turn) begin
            re_b = b_value_im;
            im_b = b_value_re;
        end
        else begin
            re_b = b_value_re;
            im_b = b_value_im;
        end
        sum_value_re = re_sum;
        sum_value_im = im_sum;
        sum_negated = negated;
    end

    always @(posedge aclk) begin
        negated <= negated_next;
    end
endmodule

module dmrs_x1_datapath_symbols (
    input wire aclk,
    input wire double_symbol,
    input wire [1:0] pilot_cdm_group,
    input wire pilot_odd,
    input wire [3:0] block_0_first,
    input wire [3:0] block_0_last,
    input wire [3:0] block_1_first,
    input wire [3:0] block_1_last,
    input wire [3:0] block_2_first,
    input wire [3:0] block_2_last,
    input wire signed [15:0] first_re,
    input wire signed [15:0] first_im,
    input wire signed [15:0] last_re,
    input wire signed [15:0] last_im,
    output reg signed [17:0] sum_0_value_re,
    output reg signed [17:0] sum_0_value_im,
    output reg sum_0_negated,
    output reg signed [17:0] sum_1_value_re,
    output reg signed [17:0] sum_1_value_im,
    output reg sum_1_negated
);
    reg [3:0] group_bits_first;
    reg [3:0] group_bits_last;
    reg signed [15:0] y_0_re, y_0_re_next;
    reg signed [15:0] y_0_im, y_0_im_next;
    reg signed [15:0] y_1_re, y_1_re_next;
    reg signed [15:0] y_1_im, y_1_im_next;
    reg [1:0] c_0, c_0_next;
    reg [1:0] c_1, c_1_next;
    reg signed [15:0] descramble_0_a_value_re;
    reg signed [15:0] descramble_0_a_value_im;
    reg descramble_0_a_negated;
    reg signed [15:0] descramble_0_b_value_re;
    reg signed [15:0] descramble_0_b_value_im;
    reg descramble_0_b_negated;
    reg descramble_0_subtract;
    reg descramble_0_quarter_turn;
    wire signed [16:0] descramble_0_sum_value_re;
    wire signed [16:0] descramble_0_sum_value_im;
    wire descramble_0_sum_negated;
    reg signed [15:0] descramble_1_a_value_re;
    reg signed [15:0] descramble_1_a_value_im;
    reg descramble_1_a_negated;
    reg signed [15:0] descramble_1_b_value_re;
    reg signed [15:0] descramble_1_b_value_im;
    reg descramble_1_b_negated;
    reg descramble_1_subtract;
    reg descramble_1_quarter_turn;
    wire signed [16:0] descramble_1_sum_value_re;
    wire signed [16:0] descramble_1_sum_value_im;
    wire descramble_1_sum_negated;
    reg signed [16:0] td_occ_0_a_value_re;
    reg signed [16:0] td_occ_0_a_value_im;
    reg td_occ_0_a_negated;
    reg signed [16:0] td_occ_0_b_value_re;
    reg signed [16:0] td_occ_0_b_value_im;
    reg td_occ_0_b_negated;
    reg td_occ_0_subtract;
    reg td_occ_0_quarter_turn;
    wire signed [17:0] td_occ_0_sum_value_re;
    wire signed [17:0] td_occ_0_sum_value_im;
    wire td_occ_0_sum_negated;
    reg signed [16:0] td_occ_1_a_value_re;
    reg signed [16:0] td_occ_1_a_value_im;
    reg td_occ_1_a_negated;
    reg signed [16:0] td_occ_1_b_value_re;
    reg signed [16:0] td_occ_1_b_value_im;
    reg td_occ_1_b_negated;
    reg td_occ_1_subtract;
    reg td_occ_1_quarter_turn;
    wire signed [17:0] td_occ_1_sum_value_re;
    wire signed [17:0] td_occ_1_sum_value_im;
    wire td_occ_1_sum_negated;

    dmrs_x1_datapath_symbols_descramble descramble_0 (
        .aclk(aclk),
        .a_value_re(descramble_0_a_value_re),
        .a_value_im(descramble_0_a_value_im),
        .a_negated(descramble_0_a_negated),
        .b_value_re(descramble_0_b_value_re),
        .b_value_im(descramble_0_b_value_im),
        .b_negated(descramble_0_b_negated),
        .subtract(descramble_0_subtract),
        .quarter_turn(descramble_0_quarter_turn),
        .sum_value_re(descramble_0_sum_value_re),
        .sum_value_im(descramble_0_sum_value_im),
        .sum_negated(descramble_0_sum_negated)
    );

    dmrs_x1_datapath_symbols_descramble descramble_1 (
        .aclk(aclk),
        .a_value_re(descramble_1_a_value_re),
        .a_value_im(descramble_1_a_value_im),
        .a_negated(descramble_1_a_negated),
        .b_value_re(descramble_1_b_value_re),
        .b_value_im(descramble_1_b_value_im),
        .b_negated(descramble_1_b_negated),
        .subtract(descramble_1_subtract),
        .quarter_turn(descramble_1_quarter_turn),
        .sum_value_re(descramble_1_sum_value_re),
        .sum_value_im(descramble_1_sum_value_im),
        .sum_negated(descramble_1_sum_negated)
    );

    dmrs_x1_datapath_symbols_td_occ td_occ_0 (
        .aclk(aclk),
        .a_value_re(td_occ_0_a_value_re),
        .a_value_im(td_occ_0_a_value_im),
        .a_negated(td_occ_0_a_negated),
        .b_value_re(td_occ_0_b_value_re),
        .b_value_im(td_occ_0_b_value_im),
        .b_negated(td_occ_0_b_negated),
        .subtract(td_occ_0_subtract),
        .quarter_turn(td_occ_0_quarter_turn),
        .sum_value_re(td_occ_0_sum_value_re),
        .sum_value_im(td_occ_0_sum_value_im),
        .sum_negated(td_occ_0_sum_negated)
    );

    dmrs_x1_datapath_symbols_td_occ td_occ_1 (
        .aclk(aclk),
        .a_value_re(td_occ_1_a_value_re),
        .a_value_im(td_occ_1_a_value_im),
        .a_negated(td_occ_1_a_negated),
        .b_value_re(td_occ_1_b_value_re),
        .b_value_im(td_occ_1_b_value_im),
        .b_negated(td_occ_1_b_negated),
        .subtract(td_occ_1_subtract),
        .quarter_turn(td_occ_1_quarter_turn),
        .sum_value_re(td_occ_1_sum_value_re),
        .sum_value_im(td_occ_1_sum_value_im),
        .sum_negated(td_occ_1_sum_negated)
    );

    always @(*) begin
        case (pilot_cdm_group)
            0:
                begin
                    group_bits_first = block_0_first;
                    group_bits_last = block_0_last;
                end
            1:
                begin
                    group_bits_first = block_1_first;
                    group_bits_last = block_1_last;
                end
            default:
                begin
                    group_bits_first = block_2_first;
                    group_bits_last = block_2_last;
                end
        endcase
        if (pilot_odd) begin
            c_0_next = group_bits_first[3:2];
            c_1_next = group_bits_last[3:2];
        end
        else begin
            c_0_next = group_bits_first[1:0];
            c_1_next = group_bits_last[1:0];
        end
        if (double_symbol) begin
            y_0_re_next = first_re;
            y_0_im_next = first_im;
        end
        else begin
            y_0_re_next = last_re;
            y_0_im_next = last_im;
        end
        y_1_re_next = last_re;
        y_1_im_next = last_im;
        // y conj(q) = (1 - 2 c(2m)) y + (1 - 2 c(2m+1)) (-j) y
        descramble_0_a_value_re = y_0_re;
        descramble_0_a_value_im = y_0_im;
        descramble_0_a_negated = c_0[0];
        descramble_0_b_value_re = y_0_re;
        descramble_0_b_value_im = y_0_im;
        descramble_0_b_negated = c_0[1];
        descramble_0_subtract = 1'b0;
        descramble_0_quarter_turn = 1'b1;
        descramble_1_a_value_re = y_1_re;
        descramble_1_a_value_im = y_1_im;
        descramble_1_a_negated = c_1[0];
        descramble_1_b_value_re = y_1_re;
        descramble_1_b_value_im = y_1_im;
        descramble_1_b_negated = c_1[1];
        descramble_1_subtract = 1'b0;
        descramble_1_quarter_turn = 1'b1;
        td_occ_0_a_value_re = descramble_0_sum_value_re;
        td_occ_0_a_value_im = descramble_0_sum_value_im;
        td_occ_0_a_negated = descramble_0_sum_negated;
        td_occ_0_b_value_re = descramble_1_sum_value_re;
        td_occ_0_b_value_im = descramble_1_sum_value_im;
        td_occ_0_b_negated = descramble_1_sum_negated;
        td_occ_0_subtract = 1'b0;
        td_occ_0_quarter_turn = 1'b0;
        sum_0_value_re = td_occ_0_sum_value_re;
        sum_0_value_im = td_occ_0_sum_value_im;
        sum_0_negated = td_occ_0_sum_negated;
        td_occ_1_a_value_re = descramble_0_sum_value_re;
        td_occ_1_a_value_im = descramble_0_sum_value_im;
        td_occ_1_a_negated = descramble_0_sum_negated;
        td_occ_1_b_value_re = descramble_1_sum_value_re;
        td_occ_1_b_value_im = descramble_1_sum_value_im;
        td_occ_1_b_negated = descramble_1_sum_negated;
        td_occ_1_subtract = 1'b1;
        td_occ_1_quarter_turn = 1'b0;
        sum_1_value_re = td_occ_1_sum_value_re;
        sum_1_value_im = td_occ_1_sum_value_im;
        sum_1_negated = td_occ_1_sum_negated;
    end

    always @(posedge aclk) begin
        y_0_re <= y_0_re_next;
        y_0_im <= y_0_im_next;
        y_1_re <= y_1_re_next;
        y_1_im <= y_1_im_next;
        c_0 <= c_0_next;
        c_1 <= c_1_next;
    end
endmodule

module dmrs_x1_datapath_blocks_combine_re (
    input wire aclk,
    input wire signed [17:0] a,
    input wire signed [17:0] b,
    input wire subtract,
    output reg signed [18:0] sum
);
    reg signed [18:0] addend;
    reg signed [20:0] doubled;
    reg signed [18:0] result, result_next;

    always @(*) begin
        addend = b << 1;
        if (subtract) begin
            addend = ~addend;
        end
        doubled = ((a << 1) | 1) + addend;
        result_next = doubled[20:1];
        sum = result;
    end

    always @(posedge aclk) begin
        result <= result_next;
    end
endmodule

module dmrs_x1_datapath_blocks_combine (
    input wire aclk,
    input wire signed [17:0] a_value_re,
    input wire signed [17:0] a_value_im,
    input wire a_negated,
    input wire signed [17:0] b_value_re,
    input wire signed [17:0] b_value_im,
    input wire b_negated,
    input wire subtract,
    input wire quarter_turn,
    output reg signed [18:0] sum_value_re,
    output reg signed [18:0] sum_value_im,
    output reg sum_negated
);
    reg negated, negated_next;
    reg opposite;
    reg signed [17:0] re_a;
    reg signed [17:0] re_b;
    reg re_subtract;
    wire signed [18:0] re_sum;
    reg signed [17:0] im_a;
    reg signed [17:0] im_b;
    reg im_subtract;
    wire signed [18:0] im_sum;

    dmrs_x1_datapath_blocks_combine_re re (
        .aclk(aclk),
        .a(re_a),
        .b(re_b),
        .subtract(re_subtract),
        .sum(re_sum)
    );

    dmrs_x1_datapath_blocks_combine_re im (
        .aclk(aclk),
        .a(im_a),
        .b(im_b),
        .subtract(im_subtract),
        .sum(im_sum)
    );

    always @(*) begin
        negated_next = a_negated;
        opposite = subtract ^ a_negated ^ b_negated;
        re_a = a_value_re;
        im_a = a_value_im;
        re_subtract = opposite;
        im_subtract = opposite ^ quarter_turn;
        if (quarter_turn) begin
            re_b = b_value_im;
            im_b = b_value_re;
        end
        else begin
            re_b = b_value_re;
            im_b = b_value_im;
        end
        sum_value_re = re_sum;
        sum_value_im = im_sum;
        sum_negated = negated;
    end

    always @(posedge aclk) begin
        negated <= negated_next;
    end
endmodule

module dmrs_x1_datapath_blocks (
    input wire aclk,
    input wire signed [17:0] term_0_value_re,
    input wire signed [17:0] term_0_value_im,
    input wire term_0_negated,
    input wire [1:0] pick_0_back,
    input wire [1:0] pick_0_ahead,
    input wire pick_0_subtract,
    input wire pick_0_quarter_turn,
    output reg signed [18:0] sum_0_value_re,
    output reg signed [18:0] sum_0_value_im,
    output reg sum_0_negated
);
    localparam [1:0] Reach_Here = 2'd0;
    localparam [1:0] Reach_Near = 2'd1;

    reg signed [17:0] window_0_value_re;
    reg signed [17:0] window_0_value_im;
    reg window_0_negated;
    reg signed [17:0] window_1_value_re;
    reg signed [17:0] window_1_value_im;
    reg window_1_negated;
    reg signed [17:0] window_2_value_re;
    reg signed [17:0] window_2_value_im;
    reg window_2_negated;
    reg signed [17:0] window_3_value_re;
    reg signed [17:0] window_3_value_im;
    reg window_3_negated;
    reg signed [17:0] window_4_value_re;
    reg signed [17:0] window_4_value_im;
    reg window_4_negated;
    reg signed [17:0] window_5_value_re;
    reg signed [17:0] window_5_value_im;
    reg window_5_negated;
    reg signed [17:0] window_6_value_re;
    reg signed [17:0] window_6_value_im;
    reg window_6_negated;
    reg signed [17:0] window_7_value_re;
    reg signed [17:0] window_7_value_im;
    reg window_7_negated;
    reg signed [17:0] window_8_value_re;
    reg signed [17:0] window_8_value_im;
    reg window_8_negated;
    reg signed [17:0] window_9_value_re;
    reg signed [17:0] window_9_value_im;
    reg window_9_negated;
    reg signed [17:0] window_10_value_re;
    reg signed [17:0] window_10_value_im;
    reg window_10_negated;
    reg signed [17:0] window_11_value_re;
    reg signed [17:0] window_11_value_im;
    reg window_11_negated;
    reg signed [17:0] window_12_value_re;
    reg signed [17:0] window_12_value_im;
    reg window_12_negated;
    reg signed [17:0] past_0_value_re, past_0_value_re_next;
    reg signed [17:0] past_0_value_im, past_0_value_im_next;
    reg past_0_negated, past_0_negated_next;
    reg signed [17:0] past_1_value_re, past_1_value_re_next;
    reg signed [17:0] past_1_value_im, past_1_value_im_next;
    reg past_1_negated, past_1_negated_next;
    reg signed [17:0] past_2_value_re, past_2_value_re_next;
    reg signed [17:0] past_2_value_im, past_2_value_im_next;
    reg past_2_negated, past_2_negated_next;
    reg signed [17:0] past_3_value_re, past_3_value_re_next;
    reg signed [17:0] past_3_value_im, past_3_value_im_next;
    reg past_3_negated, past_3_negated_next;
    reg signed [17:0] past_4_value_re, past_4_value_re_next;
    reg signed [17:0] past_4_value_im, past_4_value_im_next;
    reg past_4_negated, past_4_negated_next;
    reg signed [17:0] past_5_value_re, past_5_value_re_next;
    reg signed [17:0] past_5_value_im, past_5_value_im_next;
    reg past_5_negated, past_5_negated_next;
    reg signed [17:0] past_6_value_re, past_6_value_re_next;
    reg signed [17:0] past_6_value_im, past_6_value_im_next;
    reg past_6_negated, past_6_negated_next;
    reg signed [17:0] past_7_value_re, past_7_value_re_next;
    reg signed [17:0] past_7_value_im, past_7_value_im_next;
    reg past_7_negated, past_7_negated_next;
    reg signed [17:0] past_8_value_re, past_8_value_re_next;
    reg signed [17:0] past_8_value_im, past_8_value_im_next;
    reg past_8_negated, past_8_negated_next;
    reg signed [17:0] past_9_value_re, past_9_value_re_next;
    reg signed [17:0] past_9_value_im, past_9_value_im_next;
    reg past_9_negated, past_9_negated_next;
    reg signed [17:0] past_10_value_re, past_10_value_re_next;
    reg signed [17:0] past_10_value_im, past_10_value_im_next;
    reg past_10_negated, past_10_negated_next;
    reg signed [17:0] past_11_value_re, past_11_value_re_next;
    reg signed [17:0] past_11_value_im, past_11_value_im_next;
    reg past_11_negated, past_11_negated_next;
    reg signed [17:0] a_0_value_re, a_0_value_re_next;
    reg signed [17:0] a_0_value_im, a_0_value_im_next;
    reg a_0_negated, a_0_negated_next;
    reg signed [17:0] b_0_value_re, b_0_value_re_next;
    reg signed [17:0] b_0_value_im, b_0_value_im_next;
    reg b_0_negated, b_0_negated_next;
    reg subtract_0, subtract_0_next;
    reg quarter_turn_0, quarter_turn_0_next;
    reg signed [17:0] combine_0_a_value_re;
    reg signed [17:0] combine_0_a_value_im;
    reg combine_0_a_negated;
    reg signed [17:0] combine_0_b_value_re;
    reg signed [17:0] combine_0_b_value_im;
    reg combine_0_b_negated;
    reg combine_0_subtract;
    reg combine_0_quarter_turn;
    wire signed [18:0] combine_0_sum_value_re;
    wire signed [18:0] combine_0_sum_value_im;
    wire combine_0_sum_negated;

    dmrs_x1_datapath_blocks_combine combine_0 (
        .aclk(aclk),
        .a_value_re(combine_0_a_value_re),
        .a_value_im(combine_0_a_value_im),
        .a_negated(combine_0_a_negated),
        .b_value_re(combine_0_b_value_re),
        .b_value_im(combine_0_b_value_im),
        .b_negated(combine_0_b_negated),
        .subtract(combine_0_subtract),
        .quarter_turn(combine_0_quarter_turn),
        .sum_value_re(combine_0_sum_value_re),
        .sum_value_im(combine_0_sum_value_im),
        .sum_negated(combine_0_sum_negated)
    );

    always @(*) begin
        window_0_value_re = past_0_value_re;
        window_0_value_im = past_0_value_im;
        window_0_negated = past_0_negated;
        window_1_value_re = past_1_value_re;
        window_1_value_im = past_1_value_im;
        window_1_negated = past_1_negated;
        window_2_value_re = past_2_value_re;
        window_2_value_im = past_2_value_im;
        window_2_negated = past_2_negated;
        window_3_value_re = past_3_value_re;
        window_3_value_im = past_3_value_im;
        window_3_negated = past_3_negated;
        window_4_value_re = past_4_value_re;
        window_4_value_im = past_4_value_im;
        window_4_negated = past_4_negated;
        window_5_value_re = past_5_value_re;
        window_5_value_im = past_5_value_im;
        window_5_negated = past_5_negated;
        window_6_value_re = past_6_value_re;
        window_6_value_im = past_6_value_im;
        window_6_negated = past_6_negated;
        window_7_value_re = past_7_value_re;
        window_7_value_im = past_7_value_im;
        window_7_negated = past_7_negated;
        window_8_value_re = past_8_value_re;
        window_8_value_im = past_8_value_im;
        window_8_negated = past_8_negated;
        window_9_value_re = past_9_value_re;
        window_9_value_im = past_9_value_im;
        window_9_negated = past_9_negated;
        window_10_value_re = past_10_value_re;
        window_10_value_im = past_10_value_im;
        window_10_negated = past_10_negated;
        window_11_value_re = past_11_value_re;
        window_11_value_im = past_11_value_im;
        window_11_negated = past_11_negated;
        window_12_value_re = term_0_value_re;
        window_12_value_im = term_0_value_im;
        window_12_negated = term_0_negated;
        past_0_value_re_next = window_1_value_re;
        past_0_value_im_next = window_1_value_im;
        past_0_negated_next = window_1_negated;
        past_1_value_re_next = window_2_value_re;
        past_1_value_im_next = window_2_value_im;
        past_1_negated_next = window_2_negated;
        past_2_value_re_next = window_3_value_re;
        past_2_value_im_next = window_3_value_im;
        past_2_negated_next = window_3_negated;
        past_3_value_re_next = window_4_value_re;
        past_3_value_im_next = window_4_value_im;
        past_3_negated_next = window_4_negated;
        past_4_value_re_next = window_5_value_re;
        past_4_value_im_next = window_5_value_im;
        past_4_negated_next = window_5_negated;
        past_5_value_re_next = window_6_value_re;
        past_5_value_im_next = window_6_value_im;
        past_5_negated_next = window_6_negated;
        past_6_value_re_next = window_7_value_re;
        past_6_value_im_next = window_7_value_im;
        past_6_negated_next = window_7_negated;
        past_7_value_re_next = window_8_value_re;
        past_7_value_im_next = window_8_value_im;
        past_7_negated_next = window_8_negated;
        past_8_value_re_next = window_9_value_re;
        past_8_value_im_next = window_9_value_im;
        past_8_negated_next = window_9_negated;
        past_9_value_re_next = window_10_value_re;
        past_9_value_im_next = window_10_value_im;
        past_9_negated_next = window_10_negated;
        past_10_value_re_next = window_11_value_re;
        past_10_value_im_next = window_11_value_im;
        past_10_negated_next = window_11_negated;
        past_11_value_re_next = window_12_value_re;
        past_11_value_im_next = window_12_value_im;
        past_11_negated_next = window_12_negated;
        case (pick_0_back)
            Reach_Here:
                begin
                    a_0_value_re_next = window_6_value_re;
                    a_0_value_im_next = window_6_value_im;
                    a_0_negated_next = window_6_negated;
                end
            Reach_Near:
                begin
                    a_0_value_re_next = window_2_value_re;
                    a_0_value_im_next = window_2_value_im;
                    a_0_negated_next = window_2_negated;
                end
            default:
                begin
                    // Reach_Far
                    a_0_value_re_next = window_0_value_re;
                    a_0_value_im_next = window_0_value_im;
                    a_0_negated_next = window_0_negated;
                end
        endcase
        case (pick_0_ahead)
            Reach_Here:
                begin
                    b_0_value_re_next = window_6_value_re;
                    b_0_value_im_next = window_6_value_im;
                    b_0_negated_next = window_6_negated;
                end
            Reach_Near:
                begin
                    b_0_value_re_next = window_10_value_re;
                    b_0_value_im_next = window_10_value_im;
                    b_0_negated_next = window_10_negated;
                end
            default:
                begin
                    // Reach_Far
                    b_0_value_re_next = window_12_value_re;
                    b_0_value_im_next = window_12_value_im;
                    b_0_negated_next = window_12_negated;
                end
        endcase
        subtract_0_next = pick_0_subtract;
        quarter_turn_0_next = pick_0_quarter_turn;
        combine_0_a_value_re = a_0_value_re;
        combine_0_a_value_im = a_0_value_im;
        combine_0_a_negated = a_0_negated;
        combine_0_b_value_re = b_0_value_re;
        combine_0_b_value_im = b_0_value_im;
        combine_0_b_negated = b_0_negated;
        combine_0_subtract = subtract_0;
        combine_0_quarter_turn = quarter_turn_0;
        sum_0_value_re = combine_0_sum_value_re;
        sum_0_value_im = combine_0_sum_value_im;
        sum_0_negated = combine_0_sum_negated;
    end

    always @(posedge aclk) begin
        past_0_value_re <= past_0_value_re_next;
        past_0_value_im <= past_0_value_im_next;
        past_0_negated <= past_0_negated_next;
        past_1_value_re <= past_1_value_re_next;
        past_1_value_im <= past_1_value_im_next;
        past_1_negated <= past_1_negated_next;
        past_2_value_re <= past_2_value_re_next;
        past_2_value_im <= past_2_value_im_next;
        past_2_negated <= past_2_negated_next;
        past_3_value_re <= past_3_value_re_next;
        past_3_value_im <= past_3_value_im_next;
        past_3_negated <= past_3_negated_next;
        past_4_value_re <= past_4_value_re_next;
        past_4_value_im <= past_4_value_im_next;
        past_4_negated <= past_4_negated_next;
        past_5_value_re <= past_5_value_re_next;
        past_5_value_im <= past_5_value_im_next;
        past_5_negated <= past_5_negated_next;
        past_6_value_re <= past_6_value_re_next;
        past_6_value_im <= past_6_value_im_next;
        past_6_negated <= past_6_negated_next;
        past_7_value_re <= past_7_value_re_next;
        past_7_value_im <= past_7_value_im_next;
        past_7_negated <= past_7_negated_next;
        past_8_value_re <= past_8_value_re_next;
        past_8_value_im <= past_8_value_im_next;
        past_8_negated <= past_8_negated_next;
        past_9_value_re <= past_9_value_re_next;
        past_9_value_im <= past_9_value_im_next;
        past_9_negated <= past_9_negated_next;
        past_10_value_re <= past_10_value_re_next;
        past_10_value_im <= past_10_value_im_next;
        past_10_negated <= past_10_negated_next;
        past_11_value_re <= past_11_value_re_next;
        past_11_value_im <= past_11_value_im_next;
        past_11_negated <= past_11_negated_next;
        a_0_value_re <= a_0_value_re_next;
        a_0_value_im <= a_0_value_im_next;
        a_0_negated <= a_0_negated_next;
        b_0_value_re <= b_0_value_re_next;
        b_0_value_im <= b_0_value_im_next;
        b_0_negated <= b_0_negated_next;
        subtract_0 <= subtract_0_next;
        quarter_turn_0 <= quarter_turn_0_next;
    end
endmodule

module dmrs_x1_datapath_pilots_combine_re (
    input wire aclk,
    input wire signed [18:0] a,
    input wire signed [18:0] b,
    input wire subtract,
    output reg signed [19:0] sum
);
    reg signed [19:0] addend;
    reg signed [20:0] doubled;
    reg signed [19:0] result, result_next;

    always @(*) begin
        addend = b << 1;
        if (subtract) begin
            addend = ~addend;
        end
        doubled = ((a << 1) | 1) + addend;
        result_next = doubled[20:1];
        sum = result;
    end

    always @(posedge aclk) begin
        result <= result_next;
    end
endmodule

module dmrs_x1_datapath_pilots_combine (
    input wire aclk,
    input wire signed [18:0] a_value_re,
    input wire signed [18:0] a_value_im,
    input wire a_negated,
    input wire signed [18:0] b_value_re,
    input wire signed [18:0] b_value_im,
    input wire b_negated,
    input wire subtract,
    input wire quarter_turn,
    output reg signed [19:0] sum_value_re,
    output reg signed [19:0] sum_value_im,
    output reg sum_negated
);
    reg negated, negated_next;
    reg opposite;
    reg signed [18:0] re_a;
    reg signed [18:0] re_b;
    reg re_subtract;
    wire signed [19:0] re_sum;
    reg signed [18:0] im_a;
    reg signed [18:0] im_b;
    reg im_subtract;
    wire signed [19:0] im_sum;

    dmrs_x1_datapath_pilots_combine_re re (
        .aclk(aclk),
        .a(re_a),
        .b(re_b),
        .subtract(re_subtract),
        .sum(re_sum)
    );

    dmrs_x1_datapath_pilots_combine_re im (
        .aclk(aclk),
        .a(im_a),
        .b(im_b),
        .subtract(im_subtract),
        .sum(im_sum)
    );

    always @(*) begin
        negated_next = a_negated;
        opposite = subtract ^ a_negated ^ b_negated;
        re_a = a_value_re;
        im_a = a_value_im;
        re_subtract = opposite;
        im_subtract = opposite ^ quarter_turn;
        if (quarter_turn) begin
            re_b = b_value_im;
            im_b = b_value_re;
        end
        else begin
            re_b = b_value_re;
            im_b = b_value_im;
        end
        sum_value_re = re_sum;
        sum_value_im = im_sum;
        sum_negated = negated;
    end

    always @(posedge aclk) begin
        negated <= negated_next;
    end
endmodule

module dmrs_x1_datapath_pilots (
    input wire aclk,
    input wire signed [18:0] term_0_value_re,
    input wire signed [18:0] term_0_value_im,
    input wire term_0_negated,
    input wire [1:0] pick_0_back,
    input wire [1:0] pick_0_ahead,
    input wire pick_0_subtract,
    input wire pick_0_quarter_turn,
    output reg signed [19:0] sum_0_value_re,
    output reg signed [19:0] sum_0_value_im,
    output reg sum_0_negated
);
    localparam [1:0] Reach_Here = 2'd0;
    localparam [1:0] Reach_Near = 2'd1;

    reg signed [18:0] window_0_value_re;
    reg signed [18:0] window_0_value_im;
    reg window_0_negated;
    reg signed [18:0] window_1_value_re;
    reg signed [18:0] window_1_value_im;
    reg window_1_negated;
    reg signed [18:0] window_2_value_re;
    reg signed [18:0] window_2_value_im;
    reg window_2_negated;
    reg signed [18:0] window_3_value_re;
    reg signed [18:0] window_3_value_im;
    reg window_3_negated;
    reg signed [18:0] window_4_value_re;
    reg signed [18:0] window_4_value_im;
    reg window_4_negated;
    reg signed [18:0] past_0_value_re, past_0_value_re_next;
    reg signed [18:0] past_0_value_im, past_0_value_im_next;
    reg past_0_negated, past_0_negated_next;
    reg signed [18:0] past_1_value_re, past_1_value_re_next;
    reg signed [18:0] past_1_value_im, past_1_value_im_next;
    reg past_1_negated, past_1_negated_next;
    reg signed [18:0] past_2_value_re, past_2_value_re_next;
    reg signed [18:0] past_2_value_im, past_2_value_im_next;
    reg past_2_negated, past_2_negated_next;
    reg signed [18:0] past_3_value_re, past_3_value_re_next;
    reg signed [18:0] past_3_value_im, past_3_value_im_next;
    reg past_3_negated, past_3_negated_next;
    reg signed [18:0] a_0_value_re, a_0_value_re_next;
    reg signed [18:0] a_0_value_im, a_0_value_im_next;
    reg a_0_negated, a_0_negated_next;
    reg signed [18:0] b_0_value_re, b_0_value_re_next;
    reg signed [18:0] b_0_value_im, b_0_value_im_next;
    reg b_0_negated, b_0_negated_next;
    reg subtract_0, subtract_0_next;
    reg quarter_turn_0, quarter_turn_0_next;
    reg signed [18:0] combine_0_a_value_re;
    reg signed [18:0] combine_0_a_value_im;
    reg combine_0_a_negated;
    reg signed [18:0] combine_0_b_value_re;
    reg signed [18:0] combine_0_b_value_im;
    reg combine_0_b_negated;
    reg combine_0_subtract;
    reg combine_0_quarter_turn;
    wire signed [19:0] combine_0_sum_value_re;
    wire signed [19:0] combine_0_sum_value_im;
    wire combine_0_sum_negated;

    dmrs_x1_datapath_pilots_combine combine_0 (
        .aclk(aclk),
        .a_value_re(combine_0_a_value_re),
        .a_value_im(combine_0_a_value_im),
        .a_negated(combine_0_a_negated),
        .b_value_re(combine_0_b_value_re),
        .b_value_im(combine_0_b_value_im),
        .b_negated(combine_0_b_negated),
        .subtract(combine_0_subtract),
        .quarter_turn(combine_0_quarter_turn),
        .sum_value_re(combine_0_sum_value_re),
        .sum_value_im(combine_0_sum_value_im),
        .sum_negated(combine_0_sum_negated)
    );

    always @(*) begin
        window_0_value_re = past_0_value_re;
        window_0_value_im = past_0_value_im;
        window_0_negated = past_0_negated;
        window_1_value_re = past_1_value_re;
        window_1_value_im = past_1_value_im;
        window_1_negated = past_1_negated;
        window_2_value_re = past_2_value_re;
        window_2_value_im = past_2_value_im;
        window_2_negated = past_2_negated;
        window_3_value_re = past_3_value_re;
        window_3_value_im = past_3_value_im;
        window_3_negated = past_3_negated;
        window_4_value_re = term_0_value_re;
        window_4_value_im = term_0_value_im;
        window_4_negated = term_0_negated;
        past_0_value_re_next = window_1_value_re;
        past_0_value_im_next = window_1_value_im;
        past_0_negated_next = window_1_negated;
        past_1_value_re_next = window_2_value_re;
        past_1_value_im_next = window_2_value_im;
        past_1_negated_next = window_2_negated;
        past_2_value_re_next = window_3_value_re;
        past_2_value_im_next = window_3_value_im;
        past_2_negated_next = window_3_negated;
        past_3_value_re_next = window_4_value_re;
        past_3_value_im_next = window_4_value_im;
        past_3_negated_next = window_4_negated;
        case (pick_0_back)
            Reach_Here:
                begin
                    a_0_value_re_next = window_2_value_re;
                    a_0_value_im_next = window_2_value_im;
                    a_0_negated_next = window_2_negated;
                end
            Reach_Near:
                begin
                    a_0_value_re_next = window_1_value_re;
                    a_0_value_im_next = window_1_value_im;
                    a_0_negated_next = window_1_negated;
                end
            default:
                begin
                    // Reach_Far
                    a_0_value_re_next = window_0_value_re;
                    a_0_value_im_next = window_0_value_im;
                    a_0_negated_next = window_0_negated;
                end
        endcase
        case (pick_0_ahead)
            Reach_Here:
                begin
                    b_0_value_re_next = window_2_value_re;
                    b_0_value_im_next = window_2_value_im;
                    b_0_negated_next = window_2_negated;
                end
            Reach_Near:
                begin
                    b_0_value_re_next = window_3_value_re;
                    b_0_value_im_next = window_3_value_im;
                    b_0_negated_next = window_3_negated;
                end
            default:
                begin
                    // Reach_Far
                    b_0_value_re_next = window_4_value_re;
                    b_0_value_im_next = window_4_value_im;
                    b_0_negated_next = window_4_negated;
                end
        endcase
        subtract_0_next = pick_0_subtract;
        quarter_turn_0_next = pick_0_quarter_turn;
        combine_0_a_value_re = a_0_value_re;
        combine_0_a_value_im = a_0_value_im;
        combine_0_a_negated = a_0_negated;
        combine_0_b_value_re = b_0_value_re;
        combine_0_b_value_im = b_0_value_im;
        combine_0_b_negated = b_0_negated;
        combine_0_subtract = subtract_0;
        combine_0_quarter_turn = quarter_turn_0;
        sum_0_value_re = combine_0_sum_value_re;
        sum_0_value_im = combine_0_sum_value_im;
        sum_0_negated = combine_0_sum_negated;
    end

    always @(posedge aclk) begin
        past_0_value_re <= past_0_value_re_next;
        past_0_value_im <= past_0_value_im_next;
        past_0_negated <= past_0_negated_next;
        past_1_value_re <= past_1_value_re_next;
        past_1_value_im <= past_1_value_im_next;
        past_1_negated <= past_1_negated_next;
        past_2_value_re <= past_2_value_re_next;
        past_2_value_im <= past_2_value_im_next;
        past_2_negated <= past_2_negated_next;
        past_3_value_re <= past_3_value_re_next;
        past_3_value_im <= past_3_value_im_next;
        past_3_negated <= past_3_negated_next;
        a_0_value_re <= a_0_value_re_next;
        a_0_value_im <= a_0_value_im_next;
        a_0_negated <= a_0_negated_next;
        b_0_value_re <= b_0_value_re_next;
        b_0_value_im <= b_0_value_im_next;
        b_0_negated <= b_0_negated_next;
        subtract_0 <= subtract_0_next;
        quarter_turn_0 <= quarter_turn_0_next;
    end
endmodule

module dmrs_x1_datapath_scale_re (
    input wire aclk,
    input wire signed [19:0] a,
    input wire signed [17:0] b,
    input wire signed [35:0] c,
    output reg signed [35:0] p
);
    reg signed [19:0] a_reg, a_reg_next;
    reg signed [17:0] b_reg, b_reg_next;
    reg signed [37:0] m_reg, m_reg_next;
    reg signed [35:0] p_reg, p_reg_next;

    always @(*) begin
        a_reg_next = a;
        b_reg_next = b;
        m_reg_next = a_reg * b_reg;
        p_reg_next = m_reg + c;
        p = p_reg;
    end

    always @(posedge aclk) begin
        a_reg <= a_reg_next;
        b_reg <= b_reg_next;
        m_reg <= m_reg_next;
        p_reg <= p_reg_next;
    end
endmodule

module dmrs_x1_datapath_scale (
    input wire aclk,
    input wire signed [19:0] sum_value_re,
    input wire signed [19:0] sum_value_im,
    input wire sum_negated,
    input wire negate,
    output reg signed [16:0] estimate_re,
    output reg signed [16:0] estimate_im
);
    reg signed [17:0] coefficient;
    reg signed [19:0] re_a;
    reg signed [17:0] re_b;
    reg signed [35:0] re_c;
    wire signed [35:0] re_p;
    reg signed [19:0] im_a;
    reg signed [17:0] im_b;
    reg signed [35:0] im_c;
    wire signed [35:0] im_p;

    dmrs_x1_datapath_scale_re re (
        .aclk(aclk),
        .a(re_a),
        .b(re_b),
        .c(re_c),
        .p(re_p)
    );

    dmrs_x1_datapath_scale_re im (
        .aclk(aclk),
        .a(im_a),
        .b(im_b),
        .c(im_c),
        .p(im_p)
    );

    always @(*) begin
        if (sum_negated ^ negate) begin
            coefficient = (-46341);
        end
        else begin
            coefficient = 46341;
        end
        re_a = sum_value_re;
        im_a = sum_value_im;
        re_b = coefficient;
        im_b = coefficient;
        re_c = 262144;
        im_c = 262144;
        estimate_re = $signed(re_p[35:19]);
        estimate_im = $signed(im_p[35:19]);
    end
endmodule

module dmrs_x1_datapath (
    input wire aclk,
    input wire step_mode_double_symbol,
    input wire step_mode_type2,
    input wire step_mode_enhanced,
    input wire step_mode_pusch,
    input wire step_mode_fd_occ_off,
    input wire step_mode_odd_port,
    input wire [3:0] step_beat,
    input wire step_slid,
    input wire step_refused,
    input wire signed [15:0] first_0_re,
    input wire signed [15:0] first_0_im,
    input wire signed [15:0] last_0_re,
    input wire signed [15:0] last_0_im,
    input wire [3:0] block_0_first,
    input wire [3:0] block_0_last,
    input wire [3:0] block_1_first,
    input wire [3:0] block_1_last,
    input wire [3:0] block_2_first,
    input wire [3:0] block_2_last,
    output reg signed [16:0] estimates_0_plus_re,
    output reg signed [16:0] estimates_0_plus_im,
    output reg signed [16:0] estimates_0_minus_re,
    output reg signed [16:0] estimates_0_minus_im,
    output reg [4:0] estimates_0_plus_tag_port,
    output reg estimates_0_plus_tag_present,
    output reg [4:0] estimates_0_minus_tag_port,
    output reg estimates_0_minus_tag_present
);
    reg double_symbol_d;
    wire double_symbol_q;
    reg route_0_step_mode_double_symbol;
    reg route_0_step_mode_type2;
    reg route_0_step_mode_enhanced;
    reg route_0_step_mode_pusch;
    reg route_0_step_mode_fd_occ_off;
    reg route_0_step_mode_odd_port;
    reg [3:0] route_0_step_beat;
    reg route_0_step_slid;
    reg route_0_step_refused;
    wire [1:0] route_0_pilot_cdm_group;
    wire route_0_pilot_odd;
    wire [1:0] route_0_blocks_back;
    wire [1:0] route_0_blocks_ahead;
    wire route_0_blocks_subtract;
    wire route_0_blocks_quarter_turn;
    wire [1:0] route_0_pilots_back;
    wire [1:0] route_0_pilots_ahead;
    wire route_0_pilots_subtract;
    wire route_0_pilots_quarter_turn;
    wire route_0_negate;
    wire route_0_label_type2;
    wire route_0_label_upper;
    wire [2:0] route_0_label_basic_port;
    wire route_0_label_plus_present;
    wire route_0_label_minus_present;
    reg [1:0] pilot_0_d_cdm_group;
    reg pilot_0_d_odd;
    wire [1:0] pilot_0_q_cdm_group;
    wire pilot_0_q_odd;
    reg [1:0] blocks_pick_0_d_back;
    reg [1:0] blocks_pick_0_d_ahead;
    reg blocks_pick_0_d_subtract;
    reg blocks_pick_0_d_quarter_turn;
    wire [1:0] blocks_pick_0_q_back;
    wire [1:0] blocks_pick_0_q_ahead;
    wire blocks_pick_0_q_subtract;
    wire blocks_pick_0_q_quarter_turn;
    reg [1:0] pilots_pick_0_d_back;
    reg [1:0] pilots_pick_0_d_ahead;
    reg pilots_pick_0_d_subtract;
    reg pilots_pick_0_d_quarter_turn;
    wire [1:0] pilots_pick_0_q_back;
    wire [1:0] pilots_pick_0_q_ahead;
    wire pilots_pick_0_q_subtract;
    wire pilots_pick_0_q_quarter_turn;
    reg negate_0_d;
    wire negate_0_q;
    reg label_0_d_type2;
    reg label_0_d_upper;
    reg [2:0] label_0_d_basic_port;
    reg label_0_d_plus_present;
    reg label_0_d_minus_present;
    wire label_0_q_type2;
    wire label_0_q_upper;
    wire [2:0] label_0_q_basic_port;
    wire label_0_q_plus_present;
    wire label_0_q_minus_present;
    reg tagger_0_label_type2;
    reg tagger_0_label_upper;
    reg [2:0] tagger_0_label_basic_port;
    reg tagger_0_label_plus_present;
    reg tagger_0_label_minus_present;
    wire [4:0] tagger_0_plus_port;
    wire tagger_0_plus_present;
    wire [4:0] tagger_0_minus_port;
    wire tagger_0_minus_present;
    reg symbols_0_double_symbol;
    reg [1:0] symbols_0_pilot_cdm_group;
    reg symbols_0_pilot_odd;
    reg [3:0] symbols_0_block_0_first;
    reg [3:0] symbols_0_block_0_last;
    reg [3:0] symbols_0_block_1_first;
    reg [3:0] symbols_0_block_1_last;
    reg [3:0] symbols_0_block_2_first;
    reg [3:0] symbols_0_block_2_last;
    reg signed [15:0] symbols_0_first_re;
    reg signed [15:0] symbols_0_first_im;
    reg signed [15:0] symbols_0_last_re;
    reg signed [15:0] symbols_0_last_im;
    wire signed [17:0] symbols_0_sum_0_value_re;
    wire signed [17:0] symbols_0_sum_0_value_im;
    wire symbols_0_sum_0_negated;
    wire signed [17:0] symbols_0_sum_1_value_re;
    wire signed [17:0] symbols_0_sum_1_value_im;
    wire symbols_0_sum_1_negated;
    reg signed [17:0] blocks_0_term_0_value_re;
    reg signed [17:0] blocks_0_term_0_value_im;
    reg blocks_0_term_0_negated;
    reg [1:0] blocks_0_pick_0_back;
    reg [1:0] blocks_0_pick_0_ahead;
    reg blocks_0_pick_0_subtract;
    reg blocks_0_pick_0_quarter_turn;
    wire signed [18:0] blocks_0_sum_0_value_re;
    wire signed [18:0] blocks_0_sum_0_value_im;
    wire blocks_0_sum_0_negated;
    reg signed [17:0] blocks_1_term_0_value_re;
    reg signed [17:0] blocks_1_term_0_value_im;
    reg blocks_1_term_0_negated;
    reg [1:0] blocks_1_pick_0_back;
    reg [1:0] blocks_1_pick_0_ahead;
    reg blocks_1_pick_0_subtract;
    reg blocks_1_pick_0_quarter_turn;
    wire signed [18:0] blocks_1_sum_0_value_re;
    wire signed [18:0] blocks_1_sum_0_value_im;
    wire blocks_1_sum_0_negated;
    reg signed [18:0] pilots_0_term_0_value_re;
    reg signed [18:0] pilots_0_term_0_value_im;
    reg pilots_0_term_0_negated;
    reg [1:0] pilots_0_pick_0_back;
    reg [1:0] pilots_0_pick_0_ahead;
    reg pilots_0_pick_0_subtract;
    reg pilots_0_pick_0_quarter_turn;
    wire signed [19:0] pilots_0_sum_0_value_re;
    wire signed [19:0] pilots_0_sum_0_value_im;
    wire pilots_0_sum_0_negated;
    reg signed [18:0] pilots_1_term_0_value_re;
    reg signed [18:0] pilots_1_term_0_value_im;
    reg pilots_1_term_0_negated;
    reg [1:0] pilots_1_pick_0_back;
    reg [1:0] pilots_1_pick_0_ahead;
    reg pilots_1_pick_0_subtract;
    reg pilots_1_pick_0_quarter_turn;
    wire signed [19:0] pilots_1_sum_0_value_re;
    wire signed [19:0] pilots_1_sum_0_value_im;
    wire pilots_1_sum_0_negated;
    reg signed [19:0] scale_0_0_sum_value_re;
    reg signed [19:0] scale_0_0_sum_value_im;
    reg scale_0_0_sum_negated;
    reg scale_0_0_negate;
    wire signed [16:0] scale_0_0_estimate_re;
    wire signed [16:0] scale_0_0_estimate_im;
    reg signed [19:0] scale_1_0_sum_value_re;
    reg signed [19:0] scale_1_0_sum_value_im;
    reg scale_1_0_sum_negated;
    reg scale_1_0_negate;
    wire signed [16:0] scale_1_0_estimate_re;
    wire signed [16:0] scale_1_0_estimate_im;

    dmrs_x1_datapath_double_symbol double_symbol (
        .aclk(aclk),
        .d(double_symbol_d),
        .q(double_symbol_q)
    );

    dmrs_x1_datapath_route route_0 (
        .step_mode_double_symbol(route_0_step_mode_double_symbol),
        .step_mode_type2(route_0_step_mode_type2),
        .step_mode_enhanced(route_0_step_mode_enhanced),
        .step_mode_pusch(route_0_step_mode_pusch),
        .step_mode_fd_occ_off(route_0_step_mode_fd_occ_off),
        .step_mode_odd_port(route_0_step_mode_odd_port),
        .step_beat(route_0_step_beat),
        .step_slid(route_0_step_slid),
        .step_refused(route_0_step_refused),
        .pilot_cdm_group(route_0_pilot_cdm_group),
        .pilot_odd(route_0_pilot_odd),
        .blocks_back(route_0_blocks_back),
        .blocks_ahead(route_0_blocks_ahead),
        .blocks_subtract(route_0_blocks_subtract),
        .blocks_quarter_turn(route_0_blocks_quarter_turn),
        .pilots_back(route_0_pilots_back),
        .pilots_ahead(route_0_pilots_ahead),
        .pilots_subtract(route_0_pilots_subtract),
        .pilots_quarter_turn(route_0_pilots_quarter_turn),
        .negate(route_0_negate),
        .label_type2(route_0_label_type2),
        .label_upper(route_0_label_upper),
        .label_basic_port(route_0_label_basic_port),
        .label_plus_present(route_0_label_plus_present),
        .label_minus_present(route_0_label_minus_present)
    );

    dmrs_x1_datapath_pilot pilot_0 (
        .aclk(aclk),
        .d_cdm_group(pilot_0_d_cdm_group),
        .d_odd(pilot_0_d_odd),
        .q_cdm_group(pilot_0_q_cdm_group),
        .q_odd(pilot_0_q_odd)
    );

    dmrs_x1_datapath_blocks_pick blocks_pick_0 (
        .aclk(aclk),
        .d_back(blocks_pick_0_d_back),
        .d_ahead(blocks_pick_0_d_ahead),
        .d_subtract(blocks_pick_0_d_subtract),
        .d_quarter_turn(blocks_pick_0_d_quarter_turn),
        .q_back(blocks_pick_0_q_back),
        .q_ahead(blocks_pick_0_q_ahead),
        .q_subtract(blocks_pick_0_q_subtract),
        .q_quarter_turn(blocks_pick_0_q_quarter_turn)
    );

    dmrs_x1_datapath_pilots_pick pilots_pick_0 (
        .aclk(aclk),
        .d_back(pilots_pick_0_d_back),
        .d_ahead(pilots_pick_0_d_ahead),
        .d_subtract(pilots_pick_0_d_subtract),
        .d_quarter_turn(pilots_pick_0_d_quarter_turn),
        .q_back(pilots_pick_0_q_back),
        .q_ahead(pilots_pick_0_q_ahead),
        .q_subtract(pilots_pick_0_q_subtract),
        .q_quarter_turn(pilots_pick_0_q_quarter_turn)
    );

    dmrs_x1_datapath_negate negate_0 (
        .aclk(aclk),
        .d(negate_0_d),
        .q(negate_0_q)
    );

    dmrs_x1_datapath_label label_0 (
        .aclk(aclk),
        .d_type2(label_0_d_type2),
        .d_upper(label_0_d_upper),
        .d_basic_port(label_0_d_basic_port),
        .d_plus_present(label_0_d_plus_present),
        .d_minus_present(label_0_d_minus_present),
        .q_type2(label_0_q_type2),
        .q_upper(label_0_q_upper),
        .q_basic_port(label_0_q_basic_port),
        .q_plus_present(label_0_q_plus_present),
        .q_minus_present(label_0_q_minus_present)
    );

    dmrs_x1_datapath_tagger tagger_0 (
        .aclk(aclk),
        .label_type2(tagger_0_label_type2),
        .label_upper(tagger_0_label_upper),
        .label_basic_port(tagger_0_label_basic_port),
        .label_plus_present(tagger_0_label_plus_present),
        .label_minus_present(tagger_0_label_minus_present),
        .plus_port(tagger_0_plus_port),
        .plus_present(tagger_0_plus_present),
        .minus_port(tagger_0_minus_port),
        .minus_present(tagger_0_minus_present)
    );

    dmrs_x1_datapath_symbols symbols_0 (
        .aclk(aclk),
        .double_symbol(symbols_0_double_symbol),
        .pilot_cdm_group(symbols_0_pilot_cdm_group),
        .pilot_odd(symbols_0_pilot_odd),
        .block_0_first(symbols_0_block_0_first),
        .block_0_last(symbols_0_block_0_last),
        .block_1_first(symbols_0_block_1_first),
        .block_1_last(symbols_0_block_1_last),
        .block_2_first(symbols_0_block_2_first),
        .block_2_last(symbols_0_block_2_last),
        .first_re(symbols_0_first_re),
        .first_im(symbols_0_first_im),
        .last_re(symbols_0_last_re),
        .last_im(symbols_0_last_im),
        .sum_0_value_re(symbols_0_sum_0_value_re),
        .sum_0_value_im(symbols_0_sum_0_value_im),
        .sum_0_negated(symbols_0_sum_0_negated),
        .sum_1_value_re(symbols_0_sum_1_value_re),
        .sum_1_value_im(symbols_0_sum_1_value_im),
        .sum_1_negated(symbols_0_sum_1_negated)
    );

    dmrs_x1_datapath_blocks blocks_0 (
        .aclk(aclk),
        .term_0_value_re(blocks_0_term_0_value_re),
        .term_0_value_im(blocks_0_term_0_value_im),
        .term_0_negated(blocks_0_term_0_negated),
        .pick_0_back(blocks_0_pick_0_back),
        .pick_0_ahead(blocks_0_pick_0_ahead),
        .pick_0_subtract(blocks_0_pick_0_subtract),
        .pick_0_quarter_turn(blocks_0_pick_0_quarter_turn),
        .sum_0_value_re(blocks_0_sum_0_value_re),
        .sum_0_value_im(blocks_0_sum_0_value_im),
        .sum_0_negated(blocks_0_sum_0_negated)
    );

    dmrs_x1_datapath_blocks blocks_1 (
        .aclk(aclk),
        .term_0_value_re(blocks_1_term_0_value_re),
        .term_0_value_im(blocks_1_term_0_value_im),
        .term_0_negated(blocks_1_term_0_negated),
        .pick_0_back(blocks_1_pick_0_back),
        .pick_0_ahead(blocks_1_pick_0_ahead),
        .pick_0_subtract(blocks_1_pick_0_subtract),
        .pick_0_quarter_turn(blocks_1_pick_0_quarter_turn),
        .sum_0_value_re(blocks_1_sum_0_value_re),
        .sum_0_value_im(blocks_1_sum_0_value_im),
        .sum_0_negated(blocks_1_sum_0_negated)
    );

    dmrs_x1_datapath_pilots pilots_0 (
        .aclk(aclk),
        .term_0_value_re(pilots_0_term_0_value_re),
        .term_0_value_im(pilots_0_term_0_value_im),
        .term_0_negated(pilots_0_term_0_negated),
        .pick_0_back(pilots_0_pick_0_back),
        .pick_0_ahead(pilots_0_pick_0_ahead),
        .pick_0_subtract(pilots_0_pick_0_subtract),
        .pick_0_quarter_turn(pilots_0_pick_0_quarter_turn),
        .sum_0_value_re(pilots_0_sum_0_value_re),
        .sum_0_value_im(pilots_0_sum_0_value_im),
        .sum_0_negated(pilots_0_sum_0_negated)
    );

    dmrs_x1_datapath_pilots pilots_1 (
        .aclk(aclk),
        .term_0_value_re(pilots_1_term_0_value_re),
        .term_0_value_im(pilots_1_term_0_value_im),
        .term_0_negated(pilots_1_term_0_negated),
        .pick_0_back(pilots_1_pick_0_back),
        .pick_0_ahead(pilots_1_pick_0_ahead),
        .pick_0_subtract(pilots_1_pick_0_subtract),
        .pick_0_quarter_turn(pilots_1_pick_0_quarter_turn),
        .sum_0_value_re(pilots_1_sum_0_value_re),
        .sum_0_value_im(pilots_1_sum_0_value_im),
        .sum_0_negated(pilots_1_sum_0_negated)
    );

    dmrs_x1_datapath_scale scale_0_0 (
        .aclk(aclk),
        .sum_value_re(scale_0_0_sum_value_re),
        .sum_value_im(scale_0_0_sum_value_im),
        .sum_negated(scale_0_0_sum_negated),
        .negate(scale_0_0_negate),
        .estimate_re(scale_0_0_estimate_re),
        .estimate_im(scale_0_0_estimate_im)
    );

    dmrs_x1_datapath_scale scale_1_0 (
        .aclk(aclk),
        .sum_value_re(scale_1_0_sum_value_re),
        .sum_value_im(scale_1_0_sum_value_im),
        .sum_negated(scale_1_0_sum_negated),
        .negate(scale_1_0_negate),
        .estimate_re(scale_1_0_estimate_re),
        .estimate_im(scale_1_0_estimate_im)
    );

    always @(*) begin
        double_symbol_d = step_mode_double_symbol;
        route_0_step_mode_double_symbol = step_mode_double_symbol;
        route_0_step_mode_type2 = step_mode_type2;
        route_0_step_mode_enhanced = step_mode_enhanced;
        route_0_step_mode_pusch = step_mode_pusch;
        route_0_step_mode_fd_occ_off = step_mode_fd_occ_off;
        route_0_step_mode_odd_port = step_mode_odd_port;
        route_0_step_beat = step_beat;
        route_0_step_slid = step_slid;
        route_0_step_refused = step_refused;
        pilot_0_d_cdm_group = route_0_pilot_cdm_group;
        pilot_0_d_odd = route_0_pilot_odd;
        blocks_pick_0_d_back = route_0_blocks_back;
        blocks_pick_0_d_ahead = route_0_blocks_ahead;
        blocks_pick_0_d_subtract = route_0_blocks_subtract;
        blocks_pick_0_d_quarter_turn = route_0_blocks_quarter_turn;
        pilots_pick_0_d_back = route_0_pilots_back;
        pilots_pick_0_d_ahead = route_0_pilots_ahead;
        pilots_pick_0_d_subtract = route_0_pilots_subtract;
        pilots_pick_0_d_quarter_turn = route_0_pilots_quarter_turn;
        negate_0_d = route_0_negate;
        label_0_d_type2 = route_0_label_type2;
        label_0_d_upper = route_0_label_upper;
        label_0_d_basic_port = route_0_label_basic_port;
        label_0_d_plus_present = route_0_label_plus_present;
        label_0_d_minus_present = route_0_label_minus_present;
        tagger_0_label_type2 = label_0_q_type2;
        tagger_0_label_upper = label_0_q_upper;
        tagger_0_label_basic_port = label_0_q_basic_port;
        tagger_0_label_plus_present = label_0_q_plus_present;
        tagger_0_label_minus_present = label_0_q_minus_present;
        symbols_0_double_symbol = double_symbol_q;
        symbols_0_pilot_cdm_group = pilot_0_q_cdm_group;
        symbols_0_pilot_odd = pilot_0_q_odd;
        symbols_0_first_re = first_0_re;
        symbols_0_first_im = first_0_im;
        symbols_0_last_re = last_0_re;
        symbols_0_last_im = last_0_im;
        symbols_0_block_0_first = block_0_first;
        symbols_0_block_0_last = block_0_last;
        symbols_0_block_1_first = block_1_first;
        symbols_0_block_1_last = block_1_last;
        symbols_0_block_2_first = block_2_first;
        symbols_0_block_2_last = block_2_last;
        blocks_0_term_0_value_re = symbols_0_sum_0_value_re;
        blocks_0_term_0_value_im = symbols_0_sum_0_value_im;
        blocks_0_term_0_negated = symbols_0_sum_0_negated;
        blocks_0_pick_0_back = blocks_pick_0_q_back;
        blocks_0_pick_0_ahead = blocks_pick_0_q_ahead;
        blocks_0_pick_0_subtract = blocks_pick_0_q_subtract;
        blocks_0_pick_0_quarter_turn = blocks_pick_0_q_quarter_turn;
        pilots_0_term_0_value_re = blocks_0_sum_0_value_re;
        pilots_0_term_0_value_im = blocks_0_sum_0_value_im;
        pilots_0_term_0_negated = blocks_0_sum_0_negated;
        pilots_0_pick_0_back = pilots_pick_0_q_back;
        pilots_0_pick_0_ahead = pilots_pick_0_q_ahead;
        pilots_0_pick_0_subtract = pilots_pick_0_q_subtract;
        pilots_0_pick_0_quarter_turn = pilots_pick_0_q_quarter_turn;
        scale_0_0_sum_value_re = pilots_0_sum_0_value_re;
        scale_0_0_sum_value_im = pilots_0_sum_0_value_im;
        scale_0_0_sum_negated = pilots_0_sum_0_negated;
        scale_0_0_negate = negate_0_q;
        blocks_1_term_0_value_re = symbols_0_sum_1_value_re;
        blocks_1_term_0_value_im = symbols_0_sum_1_value_im;
        blocks_1_term_0_negated = symbols_0_sum_1_negated;
        blocks_1_pick_0_back = blocks_pick_0_q_back;
        blocks_1_pick_0_ahead = blocks_pick_0_q_ahead;
        blocks_1_pick_0_subtract = blocks_pick_0_q_subtract;
        blocks_1_pick_0_quarter_turn = blocks_pick_0_q_quarter_turn;
        pilots_1_term_0_value_re = blocks_1_sum_0_value_re;
        pilots_1_term_0_value_im = blocks_1_sum_0_value_im;
        pilots_1_term_0_negated = blocks_1_sum_0_negated;
        pilots_1_pick_0_back = pilots_pick_0_q_back;
        pilots_1_pick_0_ahead = pilots_pick_0_q_ahead;
        pilots_1_pick_0_subtract = pilots_pick_0_q_subtract;
        pilots_1_pick_0_quarter_turn = pilots_pick_0_q_quarter_turn;
        scale_1_0_sum_value_re = pilots_1_sum_0_value_re;
        scale_1_0_sum_value_im = pilots_1_sum_0_value_im;
        scale_1_0_sum_negated = pilots_1_sum_0_negated;
        scale_1_0_negate = negate_0_q;
        estimates_0_plus_re = scale_0_0_estimate_re;
        estimates_0_plus_im = scale_0_0_estimate_im;
        estimates_0_minus_re = scale_1_0_estimate_re;
        estimates_0_minus_im = scale_1_0_estimate_im;
        estimates_0_plus_tag_port = tagger_0_plus_port;
        estimates_0_plus_tag_present = tagger_0_plus_present;
        estimates_0_minus_tag_port = tagger_0_minus_port;
        estimates_0_minus_tag_present = tagger_0_minus_present;
    end
endmodule

module dmrs_x1_send (
    input wire aclk,
    input wire aresetn,
    input wire d,
    output reg q
);
    reg stage_0, stage_0_next;
    reg stage_1, stage_1_next;
    reg stage_2, stage_2_next;
    reg stage_3, stage_3_next;
    reg stage_4, stage_4_next;
    reg stage_5, stage_5_next;
    reg stage_6, stage_6_next;
    reg stage_7, stage_7_next;
    reg stage_8, stage_8_next;
    reg stage_9, stage_9_next;
    reg stage_10, stage_10_next;
    reg stage_11, stage_11_next;
    reg stage_12, stage_12_next;
    reg stage_13, stage_13_next;
    reg stage_14, stage_14_next;
    reg stage_15, stage_15_next;
    reg stage_16, stage_16_next;
    reg stage_17, stage_17_next;
    reg stage_18, stage_18_next;
    reg stage_19, stage_19_next;
    reg stage_20, stage_20_next;

    always @(*) begin
        stage_0_next = d;
        stage_1_next = stage_0;
        stage_2_next = stage_1;
        stage_3_next = stage_2;
        stage_4_next = stage_3;
        stage_5_next = stage_4;
        stage_6_next = stage_5;
        stage_7_next = stage_6;
        stage_8_next = stage_7;
        stage_9_next = stage_8;
        stage_10_next = stage_9;
        stage_11_next = stage_10;
        stage_12_next = stage_11;
        stage_13_next = stage_12;
        stage_14_next = stage_13;
        stage_15_next = stage_14;
        stage_16_next = stage_15;
        stage_17_next = stage_16;
        stage_18_next = stage_17;
        stage_19_next = stage_18;
        stage_20_next = stage_19;
        q = stage_20;
    end

    always @(posedge aclk) begin
        stage_0 <= stage_0_next;
        stage_1 <= stage_1_next;
        stage_2 <= stage_2_next;
        stage_3 <= stage_3_next;
        stage_4 <= stage_4_next;
        stage_5 <= stage_5_next;
        stage_6 <= stage_6_next;
        stage_7 <= stage_7_next;
        stage_8 <= stage_8_next;
        stage_9 <= stage_9_next;
        stage_10 <= stage_10_next;
        stage_11 <= stage_11_next;
        stage_12 <= stage_12_next;
        stage_13 <= stage_13_next;
        stage_14 <= stage_14_next;
        stage_15 <= stage_15_next;
        stage_16 <= stage_16_next;
        stage_17 <= stage_17_next;
        stage_18 <= stage_18_next;
        stage_19 <= stage_19_next;
        stage_20 <= stage_20_next;
        if (!aresetn) begin
            stage_0 <= 1'h0;
            stage_1 <= 1'h0;
            stage_2 <= 1'h0;
            stage_3 <= 1'h0;
            stage_4 <= 1'h0;
            stage_5 <= 1'h0;
            stage_6 <= 1'h0;
            stage_7 <= 1'h0;
            stage_8 <= 1'h0;
            stage_9 <= 1'h0;
            stage_10 <= 1'h0;
            stage_11 <= 1'h0;
            stage_12 <= 1'h0;
            stage_13 <= 1'h0;
            stage_14 <= 1'h0;
            stage_15 <= 1'h0;
            stage_16 <= 1'h0;
            stage_17 <= 1'h0;
            stage_18 <= 1'h0;
            stage_19 <= 1'h0;
            stage_20 <= 1'h0;
        end
    end
endmodule

module dmrs_x1_trailer (
    input wire aclk,
    input wire d_last,
    input wire d_status_bad_config,
    input wire d_status_early_tlast,
    input wire d_status_missing_tlast,
    output reg q_last,
    output reg q_status_bad_config,
    output reg q_status_early_tlast,
    output reg q_status_missing_tlast
);
    reg stage_0_last, stage_0_last_next;
    reg stage_0_status_bad_config, stage_0_status_bad_config_next;
    reg stage_0_status_early_tlast, stage_0_status_early_tlast_next;
    reg stage_0_status_missing_tlast, stage_0_status_missing_tlast_next;
    reg stage_1_last, stage_1_last_next;
    reg stage_1_status_bad_config, stage_1_status_bad_config_next;
    reg stage_1_status_early_tlast, stage_1_status_early_tlast_next;
    reg stage_1_status_missing_tlast, stage_1_status_missing_tlast_next;
    reg stage_2_last, stage_2_last_next;
    reg stage_2_status_bad_config, stage_2_status_bad_config_next;
    reg stage_2_status_early_tlast, stage_2_status_early_tlast_next;
    reg stage_2_status_missing_tlast, stage_2_status_missing_tlast_next;
    reg stage_3_last, stage_3_last_next;
    reg stage_3_status_bad_config, stage_3_status_bad_config_next;
    reg stage_3_status_early_tlast, stage_3_status_early_tlast_next;
    reg stage_3_status_missing_tlast, stage_3_status_missing_tlast_next;
    reg stage_4_last, stage_4_last_next;
    reg stage_4_status_bad_config, stage_4_status_bad_config_next;
    reg stage_4_status_early_tlast, stage_4_status_early_tlast_next;
    reg stage_4_status_missing_tlast, stage_4_status_missing_tlast_next;
    reg stage_5_last, stage_5_last_next;
    reg stage_5_status_bad_config, stage_5_status_bad_config_next;
    reg stage_5_status_early_tlast, stage_5_status_early_tlast_next;
    reg stage_5_status_missing_tlast, stage_5_status_missing_tlast_next;
    reg stage_6_last, stage_6_last_next;
    reg stage_6_status_bad_config, stage_6_status_bad_config_next;
    reg stage_6_status_early_tlast, stage_6_status_early_tlast_next;
    reg stage_6_status_missing_tlast, stage_6_status_missing_tlast_next;
    reg stage_7_last, stage_7_last_next;
    reg stage_7_status_bad_config, stage_7_status_bad_config_next;
    reg stage_7_status_early_tlast, stage_7_status_early_tlast_next;
    reg stage_7_status_missing_tlast, stage_7_status_missing_tlast_next;
    reg stage_8_last, stage_8_last_next;
    reg stage_8_status_bad_config, stage_8_status_bad_config_next;
    reg stage_8_status_early_tlast, stage_8_status_early_tlast_next;
    reg stage_8_status_missing_tlast, stage_8_status_missing_tlast_next;
    reg stage_9_last, stage_9_last_next;
    reg stage_9_status_bad_config, stage_9_status_bad_config_next;
    reg stage_9_status_early_tlast, stage_9_status_early_tlast_next;
    reg stage_9_status_missing_tlast, stage_9_status_missing_tlast_next;
    reg stage_10_last, stage_10_last_next;
    reg stage_10_status_bad_config, stage_10_status_bad_config_next;
    reg stage_10_status_early_tlast, stage_10_status_early_tlast_next;
    reg stage_10_status_missing_tlast, stage_10_status_missing_tlast_next;
    reg stage_11_last, stage_11_last_next;
    reg stage_11_status_bad_config, stage_11_status_bad_config_next;
    reg stage_11_status_early_tlast, stage_11_status_early_tlast_next;
    reg stage_11_status_missing_tlast, stage_11_status_missing_tlast_next;
    reg stage_12_last, stage_12_last_next;
    reg stage_12_status_bad_config, stage_12_status_bad_config_next;
    reg stage_12_status_early_tlast, stage_12_status_early_tlast_next;
    reg stage_12_status_missing_tlast, stage_12_status_missing_tlast_next;
    reg stage_13_last, stage_13_last_next;
    reg stage_13_status_bad_config, stage_13_status_bad_config_next;
    reg stage_13_status_early_tlast, stage_13_status_early_tlast_next;
    reg stage_13_status_missing_tlast, stage_13_status_missing_tlast_next;
    reg stage_14_last, stage_14_last_next;
    reg stage_14_status_bad_config, stage_14_status_bad_config_next;
    reg stage_14_status_early_tlast, stage_14_status_early_tlast_next;
    reg stage_14_status_missing_tlast, stage_14_status_missing_tlast_next;
    reg stage_15_last, stage_15_last_next;
    reg stage_15_status_bad_config, stage_15_status_bad_config_next;
    reg stage_15_status_early_tlast, stage_15_status_early_tlast_next;
    reg stage_15_status_missing_tlast, stage_15_status_missing_tlast_next;
    reg stage_16_last, stage_16_last_next;
    reg stage_16_status_bad_config, stage_16_status_bad_config_next;
    reg stage_16_status_early_tlast, stage_16_status_early_tlast_next;
    reg stage_16_status_missing_tlast, stage_16_status_missing_tlast_next;
    reg stage_17_last, stage_17_last_next;
    reg stage_17_status_bad_config, stage_17_status_bad_config_next;
    reg stage_17_status_early_tlast, stage_17_status_early_tlast_next;
    reg stage_17_status_missing_tlast, stage_17_status_missing_tlast_next;
    reg stage_18_last, stage_18_last_next;
    reg stage_18_status_bad_config, stage_18_status_bad_config_next;
    reg stage_18_status_early_tlast, stage_18_status_early_tlast_next;
    reg stage_18_status_missing_tlast, stage_18_status_missing_tlast_next;
    reg stage_19_last, stage_19_last_next;
    reg stage_19_status_bad_config, stage_19_status_bad_config_next;
    reg stage_19_status_early_tlast, stage_19_status_early_tlast_next;
    reg stage_19_status_missing_tlast, stage_19_status_missing_tlast_next;
    reg stage_20_last, stage_20_last_next;
    reg stage_20_status_bad_config, stage_20_status_bad_config_next;
    reg stage_20_status_early_tlast, stage_20_status_early_tlast_next;
    reg stage_20_status_missing_tlast, stage_20_status_missing_tlast_next;

    always @(*) begin
        stage_0_last_next = d_last;
        stage_0_status_bad_config_next = d_status_bad_config;
        stage_0_status_early_tlast_next = d_status_early_tlast;
        stage_0_status_missing_tlast_next = d_status_missing_tlast;
        stage_1_last_next = stage_0_last;
        stage_1_status_bad_config_next = stage_0_status_bad_config;
        stage_1_status_early_tlast_next = stage_0_status_early_tlast;
        stage_1_status_missing_tlast_next = stage_0_status_missing_tlast;
        stage_2_last_next = stage_1_last;
        stage_2_status_bad_config_next = stage_1_status_bad_config;
        stage_2_status_early_tlast_next = stage_1_status_early_tlast;
        stage_2_status_missing_tlast_next = stage_1_status_missing_tlast;
        stage_3_last_next = stage_2_last;
        stage_3_status_bad_config_next = stage_2_status_bad_config;
        stage_3_status_early_tlast_next = stage_2_status_early_tlast;
        stage_3_status_missing_tlast_next = stage_2_status_missing_tlast;
        stage_4_last_next = stage_3_last;
        stage_4_status_bad_config_next = stage_3_status_bad_config;
        stage_4_status_early_tlast_next = stage_3_status_early_tlast;
        stage_4_status_missing_tlast_next = stage_3_status_missing_tlast;
        stage_5_last_next = stage_4_last;
        stage_5_status_bad_config_next = stage_4_status_bad_config;
        stage_5_status_early_tlast_next = stage_4_status_early_tlast;
        stage_5_status_missing_tlast_next = stage_4_status_missing_tlast;
        stage_6_last_next = stage_5_last;
        stage_6_status_bad_config_next = stage_5_status_bad_config;
        stage_6_status_early_tlast_next = stage_5_status_early_tlast;
        stage_6_status_missing_tlast_next = stage_5_status_missing_tlast;
        stage_7_last_next = stage_6_last;
        stage_7_status_bad_config_next = stage_6_status_bad_config;
        stage_7_status_early_tlast_next = stage_6_status_early_tlast;
        stage_7_status_missing_tlast_next = stage_6_status_missing_tlast;
        stage_8_last_next = stage_7_last;
        stage_8_status_bad_config_next = stage_7_status_bad_config;
        stage_8_status_early_tlast_next = stage_7_status_early_tlast;
        stage_8_status_missing_tlast_next = stage_7_status_missing_tlast;
        stage_9_last_next = stage_8_last;
        stage_9_status_bad_config_next = stage_8_status_bad_config;
        stage_9_status_early_tlast_next = stage_8_status_early_tlast;
        stage_9_status_missing_tlast_next = stage_8_status_missing_tlast;
        stage_10_last_next = stage_9_last;
        stage_10_status_bad_config_next = stage_9_status_bad_config;
        stage_10_status_early_tlast_next = stage_9_status_early_tlast;
        stage_10_status_missing_tlast_next = stage_9_status_missing_tlast;
        stage_11_last_next = stage_10_last;
        stage_11_status_bad_config_next = stage_10_status_bad_config;
        stage_11_status_early_tlast_next = stage_10_status_early_tlast;
        stage_11_status_missing_tlast_next = stage_10_status_missing_tlast;
        stage_12_last_next = stage_11_last;
        stage_12_status_bad_config_next = stage_11_status_bad_config;
        stage_12_status_early_tlast_next = stage_11_status_early_tlast;
        stage_12_status_missing_tlast_next = stage_11_status_missing_tlast;
        stage_13_last_next = stage_12_last;
        stage_13_status_bad_config_next = stage_12_status_bad_config;
        stage_13_status_early_tlast_next = stage_12_status_early_tlast;
        stage_13_status_missing_tlast_next = stage_12_status_missing_tlast;
        stage_14_last_next = stage_13_last;
        stage_14_status_bad_config_next = stage_13_status_bad_config;
        stage_14_status_early_tlast_next = stage_13_status_early_tlast;
        stage_14_status_missing_tlast_next = stage_13_status_missing_tlast;
        stage_15_last_next = stage_14_last;
        stage_15_status_bad_config_next = stage_14_status_bad_config;
        stage_15_status_early_tlast_next = stage_14_status_early_tlast;
        stage_15_status_missing_tlast_next = stage_14_status_missing_tlast;
        stage_16_last_next = stage_15_last;
        stage_16_status_bad_config_next = stage_15_status_bad_config;
        stage_16_status_early_tlast_next = stage_15_status_early_tlast;
        stage_16_status_missing_tlast_next = stage_15_status_missing_tlast;
        stage_17_last_next = stage_16_last;
        stage_17_status_bad_config_next = stage_16_status_bad_config;
        stage_17_status_early_tlast_next = stage_16_status_early_tlast;
        stage_17_status_missing_tlast_next = stage_16_status_missing_tlast;
        stage_18_last_next = stage_17_last;
        stage_18_status_bad_config_next = stage_17_status_bad_config;
        stage_18_status_early_tlast_next = stage_17_status_early_tlast;
        stage_18_status_missing_tlast_next = stage_17_status_missing_tlast;
        stage_19_last_next = stage_18_last;
        stage_19_status_bad_config_next = stage_18_status_bad_config;
        stage_19_status_early_tlast_next = stage_18_status_early_tlast;
        stage_19_status_missing_tlast_next = stage_18_status_missing_tlast;
        stage_20_last_next = stage_19_last;
        stage_20_status_bad_config_next = stage_19_status_bad_config;
        stage_20_status_early_tlast_next = stage_19_status_early_tlast;
        stage_20_status_missing_tlast_next = stage_19_status_missing_tlast;
        q_last = stage_20_last;
        q_status_bad_config = stage_20_status_bad_config;
        q_status_early_tlast = stage_20_status_early_tlast;
        q_status_missing_tlast = stage_20_status_missing_tlast;
    end

    always @(posedge aclk) begin
        stage_0_last <= stage_0_last_next;
        stage_0_status_bad_config <= stage_0_status_bad_config_next;
        stage_0_status_early_tlast <= stage_0_status_early_tlast_next;
        stage_0_status_missing_tlast <= stage_0_status_missing_tlast_next;
        stage_1_last <= stage_1_last_next;
        stage_1_status_bad_config <= stage_1_status_bad_config_next;
        stage_1_status_early_tlast <= stage_1_status_early_tlast_next;
        stage_1_status_missing_tlast <= stage_1_status_missing_tlast_next;
        stage_2_last <= stage_2_last_next;
        stage_2_status_bad_config <= stage_2_status_bad_config_next;
        stage_2_status_early_tlast <= stage_2_status_early_tlast_next;
        stage_2_status_missing_tlast <= stage_2_status_missing_tlast_next;
        stage_3_last <= stage_3_last_next;
        stage_3_status_bad_config <= stage_3_status_bad_config_next;
        stage_3_status_early_tlast <= stage_3_status_early_tlast_next;
        stage_3_status_missing_tlast <= stage_3_status_missing_tlast_next;
        stage_4_last <= stage_4_last_next;
        stage_4_status_bad_config <= stage_4_status_bad_config_next;
        stage_4_status_early_tlast <= stage_4_status_early_tlast_next;
        stage_4_status_missing_tlast <= stage_4_status_missing_tlast_next;
        stage_5_last <= stage_5_last_next;
        stage_5_status_bad_config <= stage_5_status_bad_config_next;
        stage_5_status_early_tlast <= stage_5_status_early_tlast_next;
        stage_5_status_missing_tlast <= stage_5_status_missing_tlast_next;
        stage_6_last <= stage_6_last_next;
        stage_6_status_bad_config <= stage_6_status_bad_config_next;
        stage_6_status_early_tlast <= stage_6_status_early_tlast_next;
        stage_6_status_missing_tlast <= stage_6_status_missing_tlast_next;
        stage_7_last <= stage_7_last_next;
        stage_7_status_bad_config <= stage_7_status_bad_config_next;
        stage_7_status_early_tlast <= stage_7_status_early_tlast_next;
        stage_7_status_missing_tlast <= stage_7_status_missing_tlast_next;
        stage_8_last <= stage_8_last_next;
        stage_8_status_bad_config <= stage_8_status_bad_config_next;
        stage_8_status_early_tlast <= stage_8_status_early_tlast_next;
        stage_8_status_missing_tlast <= stage_8_status_missing_tlast_next;
        stage_9_last <= stage_9_last_next;
        stage_9_status_bad_config <= stage_9_status_bad_config_next;
        stage_9_status_early_tlast <= stage_9_status_early_tlast_next;
        stage_9_status_missing_tlast <= stage_9_status_missing_tlast_next;
        stage_10_last <= stage_10_last_next;
        stage_10_status_bad_config <= stage_10_status_bad_config_next;
        stage_10_status_early_tlast <= stage_10_status_early_tlast_next;
        stage_10_status_missing_tlast <= stage_10_status_missing_tlast_next;
        stage_11_last <= stage_11_last_next;
        stage_11_status_bad_config <= stage_11_status_bad_config_next;
        stage_11_status_early_tlast <= stage_11_status_early_tlast_next;
        stage_11_status_missing_tlast <= stage_11_status_missing_tlast_next;
        stage_12_last <= stage_12_last_next;
        stage_12_status_bad_config <= stage_12_status_bad_config_next;
        stage_12_status_early_tlast <= stage_12_status_early_tlast_next;
        stage_12_status_missing_tlast <= stage_12_status_missing_tlast_next;
        stage_13_last <= stage_13_last_next;
        stage_13_status_bad_config <= stage_13_status_bad_config_next;
        stage_13_status_early_tlast <= stage_13_status_early_tlast_next;
        stage_13_status_missing_tlast <= stage_13_status_missing_tlast_next;
        stage_14_last <= stage_14_last_next;
        stage_14_status_bad_config <= stage_14_status_bad_config_next;
        stage_14_status_early_tlast <= stage_14_status_early_tlast_next;
        stage_14_status_missing_tlast <= stage_14_status_missing_tlast_next;
        stage_15_last <= stage_15_last_next;
        stage_15_status_bad_config <= stage_15_status_bad_config_next;
        stage_15_status_early_tlast <= stage_15_status_early_tlast_next;
        stage_15_status_missing_tlast <= stage_15_status_missing_tlast_next;
        stage_16_last <= stage_16_last_next;
        stage_16_status_bad_config <= stage_16_status_bad_config_next;
        stage_16_status_early_tlast <= stage_16_status_early_tlast_next;
        stage_16_status_missing_tlast <= stage_16_status_missing_tlast_next;
        stage_17_last <= stage_17_last_next;
        stage_17_status_bad_config <= stage_17_status_bad_config_next;
        stage_17_status_early_tlast <= stage_17_status_early_tlast_next;
        stage_17_status_missing_tlast <= stage_17_status_missing_tlast_next;
        stage_18_last <= stage_18_last_next;
        stage_18_status_bad_config <= stage_18_status_bad_config_next;
        stage_18_status_early_tlast <= stage_18_status_early_tlast_next;
        stage_18_status_missing_tlast <= stage_18_status_missing_tlast_next;
        stage_19_last <= stage_19_last_next;
        stage_19_status_bad_config <= stage_19_status_bad_config_next;
        stage_19_status_early_tlast <= stage_19_status_early_tlast_next;
        stage_19_status_missing_tlast <= stage_19_status_missing_tlast_next;
        stage_20_last <= stage_20_last_next;
        stage_20_status_bad_config <= stage_20_status_bad_config_next;
        stage_20_status_early_tlast <= stage_20_status_early_tlast_next;
        stage_20_status_missing_tlast <= stage_20_status_missing_tlast_next;
    end
endmodule

module dmrs_x1_unsent (
    input wire aclk,
    input wire aresetn,
    input wire put,
    input wire take,
    input wire rewind,
    output reg [11:0] head,
    output reg [11:0] tail,
    output reg room
);
    localparam signed [31:0] limit = 32'sd42;
    localparam signed [31:0] repeated = 32'sd0;

    reg [5:0] next_put, next_put_next;
    reg [5:0] next_take, next_take_next;
    reg [5:0] level, level_next;
    reg low, low_next;
    reg signed [3:0] stride;

    always @(*) begin
        next_put_next = next_put;
        next_take_next = next_take;
        head = next_put;
        tail = next_take;
        room = low;
        if (put) begin
            next_put_next = next_put + 1;
        end
        stride = 1;
        if (rewind) begin
            stride = stride - repeated;
        end
        if (take) begin
            next_take_next = $signed(next_take) + stride;
        end
        level_next = next_put - next_take;
        low_next = level < limit;
    end

    always @(posedge aclk) begin
        next_put <= next_put_next;
        next_take <= next_take_next;
        level <= level_next;
        low <= low_next;
        if (!aresetn) begin
            next_put <= 6'h0;
            next_take <= 6'h0;
            level <= 6'h0;
            low <= 1'h0;
        end
    end
endmodule

module dmrs_x1_results_ram (
    input wire aclk,
    input wire write_enable,
    input wire [15:0] write_address,
    input wire [3:0] write_data,
    input wire read_enable,
    input wire [15:0] read_address,
    output reg [3:0] read_data
);
    (* ram_style = "distributed" *) reg [3:0] words [0:63];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[5:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[5:0]];
        end
    end
endmodule

module dmrs_x1_results_word_ram (
    input wire aclk,
    input wire write_enable,
    input wire [15:0] write_address,
    input wire [79:0] write_data,
    input wire read_enable,
    input wire [15:0] read_address,
    output reg [79:0] read_data
);
    (* ram_style = "distributed" *) reg [79:0] words [0:63];
    always @(posedge aclk) begin
        if (write_enable) words[write_address[5:0]] <= write_data;
        if (read_enable) begin
            read_data <= words[read_address[5:0]];
        end
    end
endmodule

module dmrs_x1_results (
    input wire aclk,
    input wire aresetn,
    input wire in_valid,
    output reg in_ready,
    input wire in_data_last,
    input wire in_data_status_bad_config,
    input wire in_data_status_early_tlast,
    input wire in_data_status_missing_tlast,
    output reg out_valid,
    input wire out_ready,
    output reg out_data_last,
    output reg out_data_status_bad_config,
    output reg out_data_status_early_tlast,
    output reg out_data_status_missing_tlast,
    input wire signed [16:0] in_word_0_plus_re,
    input wire signed [16:0] in_word_0_plus_im,
    input wire signed [16:0] in_word_0_minus_re,
    input wire signed [16:0] in_word_0_minus_im,
    input wire [4:0] in_word_0_plus_tag_port,
    input wire in_word_0_plus_tag_present,
    input wire [4:0] in_word_0_minus_tag_port,
    input wire in_word_0_minus_tag_present,
    output reg signed [16:0] out_word_0_plus_re,
    output reg signed [16:0] out_word_0_plus_im,
    output reg signed [16:0] out_word_0_minus_re,
    output reg signed [16:0] out_word_0_minus_im,
    output reg [4:0] out_word_0_plus_tag_port,
    output reg out_word_0_plus_tag_present,
    output reg [4:0] out_word_0_minus_tag_port,
    output reg out_word_0_minus_tag_present
);
    localparam signed [31:0] almost_full = 32'sd63;

    reg [5:0] write_pointer, write_pointer_next;
    reg [5:0] read_pointer, read_pointer_next;
    reg [5:0] stored, stored_next;
    reg any_stored, any_stored_next;
    reg room, room_next;
    reg reading_0, reading_0_next;
    reg push;
    reg pop;
    reg advance;
    reg ram_write_enable;
    reg [15:0] ram_write_address;
    reg ram_write_data_last;
    reg ram_write_data_status_bad_config;
    reg ram_write_data_status_early_tlast;
    reg ram_write_data_status_missing_tlast;
    reg ram_read_enable;
    reg [15:0] ram_read_address;
    wire ram_read_data_last;
    wire ram_read_data_status_bad_config;
    wire ram_read_data_status_early_tlast;
    wire ram_read_data_status_missing_tlast;
    reg word_ram_0_write_enable;
    reg [15:0] word_ram_0_write_address;
    reg signed [16:0] word_ram_0_write_data_plus_re;
    reg signed [16:0] word_ram_0_write_data_plus_im;
    reg signed [16:0] word_ram_0_write_data_minus_re;
    reg signed [16:0] word_ram_0_write_data_minus_im;
    reg [4:0] word_ram_0_write_data_plus_tag_port;
    reg word_ram_0_write_data_plus_tag_present;
    reg [4:0] word_ram_0_write_data_minus_tag_port;
    reg word_ram_0_write_data_minus_tag_present;
    reg word_ram_0_read_enable;
    reg [15:0] word_ram_0_read_address;
    wire signed [16:0] word_ram_0_read_data_plus_re;
    wire signed [16:0] word_ram_0_read_data_plus_im;
    wire signed [16:0] word_ram_0_read_data_minus_re;
    wire signed [16:0] word_ram_0_read_data_minus_im;
    wire [4:0] word_ram_0_read_data_plus_tag_port;
    wire word_ram_0_read_data_plus_tag_present;
    wire [4:0] word_ram_0_read_data_minus_tag_port;
    wire word_ram_0_read_data_minus_tag_present;

    dmrs_x1_results_ram ram (
        .aclk(aclk),
        .write_enable(ram_write_enable),
        .write_address(ram_write_address),
        .write_data({
            ram_write_data_status_missing_tlast,
            ram_write_data_status_early_tlast,
            ram_write_data_status_bad_config,
            ram_write_data_last
        }),
        .read_enable(ram_read_enable),
        .read_address(ram_read_address),
        .read_data({
            ram_read_data_status_missing_tlast,
            ram_read_data_status_early_tlast,
            ram_read_data_status_bad_config,
            ram_read_data_last
        })
    );

    dmrs_x1_results_word_ram word_ram_0 (
        .aclk(aclk),
        .write_enable(word_ram_0_write_enable),
        .write_address(word_ram_0_write_address),
        .write_data({
            word_ram_0_write_data_minus_tag_present,
            word_ram_0_write_data_minus_tag_port,
            word_ram_0_write_data_plus_tag_present,
            word_ram_0_write_data_plus_tag_port,
            word_ram_0_write_data_minus_im,
            word_ram_0_write_data_minus_re,
            word_ram_0_write_data_plus_im,
            word_ram_0_write_data_plus_re
        }),
        .read_enable(word_ram_0_read_enable),
        .read_address(word_ram_0_read_address),
        .read_data({
            word_ram_0_read_data_minus_tag_present,
            word_ram_0_read_data_minus_tag_port,
            word_ram_0_read_data_plus_tag_present,
            word_ram_0_read_data_plus_tag_port,
            word_ram_0_read_data_minus_im,
            word_ram_0_read_data_minus_re,
            word_ram_0_read_data_plus_im,
            word_ram_0_read_data_plus_re
        })
    );

    always @(*) begin
        write_pointer_next = write_pointer;
        read_pointer_next = read_pointer;
        stored_next = stored;
        any_stored_next = any_stored;
        room_next = room;
        reading_0_next = reading_0;
        in_ready = room;
        out_valid = reading_0;
        out_data_last = ram_read_data_last;
        out_data_status_bad_config = ram_read_data_status_bad_config;
        out_data_status_early_tlast = ram_read_data_status_early_tlast;
        out_data_status_missing_tlast = ram_read_data_status_missing_tlast;
        advance = out_ready || ~reading_0;
        push = in_valid && room;
        pop = advance && any_stored;
        ram_write_enable = push;
        ram_write_address = write_pointer;
        ram_write_data_last = in_data_last;
        ram_write_data_status_bad_config = in_data_status_bad_config;
        ram_write_data_status_early_tlast = in_data_status_early_tlast;
        ram_write_data_status_missing_tlast = in_data_status_missing_tlast;
        ram_read_enable = advance;
        ram_read_address = read_pointer;
        word_ram_0_write_enable = push;
        word_ram_0_write_address = write_pointer;
        word_ram_0_write_data_plus_re = in_word_0_plus_re;
        word_ram_0_write_data_plus_im = in_word_0_plus_im;
        word_ram_0_write_data_minus_re = in_word_0_minus_re;
        word_ram_0_write_data_minus_im = in_word_0_minus_im;
        word_ram_0_write_data_plus_tag_port = in_word_0_plus_tag_port;
        word_ram_0_write_data_plus_tag_present = in_word_0_plus_tag_present;
        word_ram_0_write_data_minus_tag_port = in_word_0_minus_tag_port;
        word_ram_0_write_data_minus_tag_present = in_word_0_minus_tag_present;
        word_ram_0_read_enable = advance;
        word_ram_0_read_address = read_pointer;
        out_word_0_plus_re = word_ram_0_read_data_plus_re;
        out_word_0_plus_im = word_ram_0_read_data_plus_im;
        out_word_0_minus_re = word_ram_0_read_data_minus_re;
        out_word_0_minus_im = word_ram_0_read_data_minus_im;
        out_word_0_plus_tag_port = word_ram_0_read_data_plus_tag_port;
        out_word_0_plus_tag_present = word_ram_0_read_data_plus_tag_present;
        out_word_0_minus_tag_port = word_ram_0_read_data_minus_tag_port;
        out_word_0_minus_tag_present = word_ram_0_read_data_minus_tag_present;
        if (push) begin
            write_pointer_next = write_pointer + 1;
        end
        if (pop) begin
            read_pointer_next = read_pointer + 1;
        end
        if (advance) begin
            reading_0_next = any_stored;
        end
        if (push && ~pop) begin
            stored_next = stored + 1;
            any_stored_next = 1'b1;
            room_next = stored != almost_full;
        end
        else if (pop && ~push) begin
            stored_next = stored - 1;
            any_stored_next = stored != 1;
            room_next = 1'b1;
        end
    end

    always @(posedge aclk) begin
        write_pointer <= write_pointer_next;
        read_pointer <= read_pointer_next;
        stored <= stored_next;
        any_stored <= any_stored_next;
        room <= room_next;
        reading_0 <= reading_0_next;
        if (!aresetn) begin
            write_pointer <= 6'h0;
            read_pointer <= 6'h0;
            stored <= 6'h0;
            any_stored <= 1'h0;
            room <= 1'h1;
            reading_0 <= 1'h0;
        end
    end
endmodule

module dmrs_x1_logic (
    input wire aclk,
    input wire aresetn,
    input wire s_axis_config_tvalid,
    output reg s_axis_config_tready,
    input wire [15:0] s_axis_config_config_scrambling_id0,
    input wire [15:0] s_axis_config_config_scrambling_id1,
    input wire [11:0] s_axis_config_config_start_crb,
    input wire [8:0] s_axis_config_config_n_prb,
    input wire [9:0] s_axis_config_config_slot,
    input wire [3:0] s_axis_config_config_symbol,
    input wire s_axis_config_config_double_symbol,
    input wire s_axis_config_config_type2,
    input wire s_axis_config_config_enhanced,
    input wire s_axis_config_config_low_papr,
    input wire s_axis_config_config_n_scid,
    input wire s_axis_config_config_pusch,
    input wire s_axis_config_config_extended_cp,
    input wire s_axis_config_config_fd_occ_off,
    input wire s_axis_config_config_odd_port,
    input wire s_axis_tvalid,
    output reg s_axis_tready,
    input wire s_axis_tlast,
    input wire signed [15:0] s_axis_sample_0_re,
    input wire signed [15:0] s_axis_sample_0_im,
    output reg m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast,
    output reg signed [23:0] m_axis_estimate_0_re,
    output reg signed [23:0] m_axis_estimate_0_im,
    output reg signed [23:0] m_axis_estimate_1_re,
    output reg signed [23:0] m_axis_estimate_1_im,
    output reg [4:0] m_axis_tag_0_port,
    output reg m_axis_tag_0_present,
    output reg [4:0] m_axis_tag_1_port,
    output reg m_axis_tag_1_present,
    output reg m_axis_status_bad_config,
    output reg m_axis_status_early_tlast,
    output reg m_axis_status_missing_tlast
);
    reg unused;
    reg setup_word_valid;
    wire setup_word_ready;
    reg [15:0] setup_word_scrambling_id0;
    reg [15:0] setup_word_scrambling_id1;
    reg [11:0] setup_word_start_crb;
    reg [8:0] setup_word_n_prb;
    reg [9:0] setup_word_slot;
    reg [3:0] setup_word_symbol;
    reg setup_word_double_symbol;
    reg setup_word_type2;
    reg setup_word_enhanced;
    reg setup_word_low_papr;
    reg setup_word_n_scid;
    reg setup_word_pusch;
    reg setup_word_extended_cp;
    reg setup_word_fd_occ_off;
    reg setup_word_odd_port;
    wire setup_job_valid;
    reg setup_job_ready;
    wire setup_job_mode_double_symbol;
    wire setup_job_mode_type2;
    wire setup_job_mode_enhanced;
    wire setup_job_mode_pusch;
    wire setup_job_mode_fd_occ_off;
    wire setup_job_mode_odd_port;
    wire [8:0] setup_job_n_prb;
    wire setup_job_odd_start_crb;
    wire setup_job_refused;
    wire setup_sequence_valid;
    reg setup_sequence_taken;
    wire [30:0] setup_start_of_x1;
    wire [30:0] setup_start_of_x2;
    wire [16:0] setup_seed_0_low;
    wire [13:0] setup_seed_0_first_high;
    wire [13:0] setup_seed_0_last_high;
    wire [16:0] setup_seed_1_low;
    wire [13:0] setup_seed_1_first_high;
    wire [13:0] setup_seed_1_last_high;
    wire [16:0] setup_seed_2_low;
    wire [13:0] setup_seed_2_first_high;
    wire [13:0] setup_seed_2_last_high;
    reg arrivals_in_valid;
    wire arrivals_in_ready;
    reg arrivals_in_data;
    wire arrivals_out_valid;
    reg arrivals_out_ready;
    wire arrivals_out_data;
    reg signed [15:0] arrivals_in_word_0_re;
    reg signed [15:0] arrivals_in_word_0_im;
    wire signed [15:0] arrivals_out_word_0_re;
    wire signed [15:0] arrivals_out_word_0_im;
    reg framer_job_valid;
    wire framer_job_ready;
    reg framer_next_job_mode_double_symbol;
    reg framer_next_job_mode_type2;
    reg framer_next_job_mode_enhanced;
    reg framer_next_job_mode_pusch;
    reg framer_next_job_mode_fd_occ_off;
    reg framer_next_job_mode_odd_port;
    reg [8:0] framer_next_job_n_prb;
    reg framer_next_job_odd_start_crb;
    reg framer_next_job_refused;
    reg framer_in_valid;
    wire framer_in_ready;
    reg framer_in_last;
    reg signed [15:0] framer_in_sample_0_re;
    reg signed [15:0] framer_in_sample_0_im;
    reg framer_last_room;
    wire framer_write_first;
    wire framer_write_last;
    wire signed [15:0] framer_sample_0_re;
    wire signed [15:0] framer_sample_0_im;
    wire framer_prb_valid;
    wire framer_prb_mode_double_symbol;
    wire framer_prb_mode_type2;
    wire framer_prb_mode_enhanced;
    wire framer_prb_mode_pusch;
    wire framer_prb_mode_fd_occ_off;
    wire framer_prb_mode_odd_port;
    wire framer_prb_first;
    wire framer_prb_last;
    wire framer_prb_odd_crb;
    wire framer_prb_status_bad_config;
    wire framer_prb_status_early_tlast;
    wire framer_prb_status_missing_tlast;
    reg first_symbol_write;
    reg signed [15:0] first_symbol_write_sample_0_re;
    reg signed [15:0] first_symbol_write_sample_0_im;
    wire first_symbol_room;
    reg first_symbol_read;
    reg first_symbol_rewind;
    wire signed [15:0] first_symbol_read_sample_0_re;
    wire signed [15:0] first_symbol_read_sample_0_im;
    reg last_symbol_write;
    reg signed [15:0] last_symbol_write_sample_0_re;
    reg signed [15:0] last_symbol_write_sample_0_im;
    wire last_symbol_room;
    reg last_symbol_read;
    reg last_symbol_rewind;
    wire signed [15:0] last_symbol_read_sample_0_re;
    wire signed [15:0] last_symbol_read_sample_0_im;
    reg prbs_in_valid;
    wire prbs_in_ready;
    reg prbs_in_data_mode_double_symbol;
    reg prbs_in_data_mode_type2;
    reg prbs_in_data_mode_enhanced;
    reg prbs_in_data_mode_pusch;
    reg prbs_in_data_mode_fd_occ_off;
    reg prbs_in_data_mode_odd_port;
    reg prbs_in_data_first;
    reg prbs_in_data_last;
    reg prbs_in_data_odd_crb;
    reg prbs_in_data_status_bad_config;
    reg prbs_in_data_status_early_tlast;
    reg prbs_in_data_status_missing_tlast;
    wire prbs_out_valid;
    reg prbs_out_ready;
    wire prbs_out_data_mode_double_symbol;
    wire prbs_out_data_mode_type2;
    wire prbs_out_data_mode_enhanced;
    wire prbs_out_data_mode_pusch;
    wire prbs_out_data_mode_fd_occ_off;
    wire prbs_out_data_mode_odd_port;
    wire prbs_out_data_first;
    wire prbs_out_data_last;
    wire prbs_out_data_odd_crb;
    wire prbs_out_data_status_bad_config;
    wire prbs_out_data_status_early_tlast;
    wire prbs_out_data_status_missing_tlast;
    reg sequencer_prb_valid;
    wire sequencer_prb_ready;
    reg sequencer_next_prb_mode_double_symbol;
    reg sequencer_next_prb_mode_type2;
    reg sequencer_next_prb_mode_enhanced;
    reg sequencer_next_prb_mode_pusch;
    reg sequencer_next_prb_mode_fd_occ_off;
    reg sequencer_next_prb_mode_odd_port;
    reg sequencer_next_prb_first;
    reg sequencer_next_prb_last;
    reg sequencer_next_prb_odd_crb;
    reg sequencer_next_prb_status_bad_config;
    reg sequencer_next_prb_status_early_tlast;
    reg sequencer_next_prb_status_missing_tlast;
    reg sequencer_sequence_valid;
    reg sequencer_room;
    wire sequencer_strobes_read_first;
    wire sequencer_strobes_read_last;
    wire sequencer_strobes_rewind;
    wire sequencer_strobes_load;
    wire sequencer_strobes_advance;
    wire sequencer_strobes_send;
    wire sequencer_step_mode_double_symbol;
    wire sequencer_step_mode_type2;
    wire sequencer_step_mode_enhanced;
    wire sequencer_step_mode_pusch;
    wire sequencer_step_mode_fd_occ_off;
    wire sequencer_step_mode_odd_port;
    wire [3:0] sequencer_step_beat;
    wire sequencer_step_slid;
    wire sequencer_step_refused;
    wire sequencer_trailer_last;
    wire sequencer_trailer_status_bad_config;
    wire sequencer_trailer_status_early_tlast;
    wire sequencer_trailer_status_missing_tlast;
    reg gold_load;
    reg gold_advance;
    reg [30:0] gold_start_of_x1;
    reg [30:0] gold_start_of_x2;
    reg [16:0] gold_seed_0_low;
    reg [13:0] gold_seed_0_first_high;
    reg [13:0] gold_seed_0_last_high;
    reg [16:0] gold_seed_1_low;
    reg [13:0] gold_seed_1_first_high;
    reg [13:0] gold_seed_1_last_high;
    reg [16:0] gold_seed_2_low;
    reg [13:0] gold_seed_2_first_high;
    reg [13:0] gold_seed_2_last_high;
    wire [3:0] gold_block_0_first;
    wire [3:0] gold_block_0_last;
    wire [3:0] gold_block_1_first;
    wire [3:0] gold_block_1_last;
    wire [3:0] gold_block_2_first;
    wire [3:0] gold_block_2_last;
    reg datapath_step_mode_double_symbol;
    reg datapath_step_mode_type2;
    reg datapath_step_mode_enhanced;
    reg datapath_step_mode_pusch;
    reg datapath_step_mode_fd_occ_off;
    reg datapath_step_mode_odd_port;
    reg [3:0] datapath_step_beat;
    reg datapath_step_slid;
    reg datapath_step_refused;
    reg signed [15:0] datapath_first_0_re;
    reg signed [15:0] datapath_first_0_im;
    reg signed [15:0] datapath_last_0_re;
    reg signed [15:0] datapath_last_0_im;
    reg [3:0] datapath_block_0_first;
    reg [3:0] datapath_block_0_last;
    reg [3:0] datapath_block_1_first;
    reg [3:0] datapath_block_1_last;
    reg [3:0] datapath_block_2_first;
    reg [3:0] datapath_block_2_last;
    wire signed [16:0] datapath_estimates_0_plus_re;
    wire signed [16:0] datapath_estimates_0_plus_im;
    wire signed [16:0] datapath_estimates_0_minus_re;
    wire signed [16:0] datapath_estimates_0_minus_im;
    wire [4:0] datapath_estimates_0_plus_tag_port;
    wire datapath_estimates_0_plus_tag_present;
    wire [4:0] datapath_estimates_0_minus_tag_port;
    wire datapath_estimates_0_minus_tag_present;
    reg send_d;
    wire send_q;
    reg trailer_d_last;
    reg trailer_d_status_bad_config;
    reg trailer_d_status_early_tlast;
    reg trailer_d_status_missing_tlast;
    wire trailer_q_last;
    wire trailer_q_status_bad_config;
    wire trailer_q_status_early_tlast;
    wire trailer_q_status_missing_tlast;
    reg unsent_put;
    reg unsent_take;
    reg unsent_rewind;
    wire [11:0] unsent_head;
    wire [11:0] unsent_tail;
    wire unsent_room;
    reg results_in_valid;
    wire results_in_ready;
    reg results_in_data_last;
    reg results_in_data_status_bad_config;
    reg results_in_data_status_early_tlast;
    reg results_in_data_status_missing_tlast;
    wire results_out_valid;
    reg results_out_ready;
    wire results_out_data_last;
    wire results_out_data_status_bad_config;
    wire results_out_data_status_early_tlast;
    wire results_out_data_status_missing_tlast;
    reg signed [16:0] results_in_word_0_plus_re;
    reg signed [16:0] results_in_word_0_plus_im;
    reg signed [16:0] results_in_word_0_minus_re;
    reg signed [16:0] results_in_word_0_minus_im;
    reg [4:0] results_in_word_0_plus_tag_port;
    reg results_in_word_0_plus_tag_present;
    reg [4:0] results_in_word_0_minus_tag_port;
    reg results_in_word_0_minus_tag_present;
    wire signed [16:0] results_out_word_0_plus_re;
    wire signed [16:0] results_out_word_0_plus_im;
    wire signed [16:0] results_out_word_0_minus_re;
    wire signed [16:0] results_out_word_0_minus_im;
    wire [4:0] results_out_word_0_plus_tag_port;
    wire results_out_word_0_plus_tag_present;
    wire [4:0] results_out_word_0_minus_tag_port;
    wire results_out_word_0_minus_tag_present;

    dmrs_x1_setup setup (
        .aclk(aclk),
        .aresetn(aresetn),
        .word_valid(setup_word_valid),
        .word_ready(setup_word_ready),
        .word_scrambling_id0(setup_word_scrambling_id0),
        .word_scrambling_id1(setup_word_scrambling_id1),
        .word_start_crb(setup_word_start_crb),
        .word_n_prb(setup_word_n_prb),
        .word_slot(setup_word_slot),
        .word_symbol(setup_word_symbol),
        .word_double_symbol(setup_word_double_symbol),
        .word_type2(setup_word_type2),
        .word_enhanced(setup_word_enhanced),
        .word_low_papr(setup_word_low_papr),
        .word_n_scid(setup_word_n_scid),
        .word_pusch(setup_word_pusch),
        .word_extended_cp(setup_word_extended_cp),
        .word_fd_occ_off(setup_word_fd_occ_off),
        .word_odd_port(setup_word_odd_port),
        .job_valid(setup_job_valid),
        .job_ready(setup_job_ready),
        .job_mode_double_symbol(setup_job_mode_double_symbol),
        .job_mode_type2(setup_job_mode_type2),
        .job_mode_enhanced(setup_job_mode_enhanced),
        .job_mode_pusch(setup_job_mode_pusch),
        .job_mode_fd_occ_off(setup_job_mode_fd_occ_off),
        .job_mode_odd_port(setup_job_mode_odd_port),
        .job_n_prb(setup_job_n_prb),
        .job_odd_start_crb(setup_job_odd_start_crb),
        .job_refused(setup_job_refused),
        .sequence_valid(setup_sequence_valid),
        .sequence_taken(setup_sequence_taken),
        .start_of_x1(setup_start_of_x1),
        .start_of_x2(setup_start_of_x2),
        .seed_0_low(setup_seed_0_low),
        .seed_0_first_high(setup_seed_0_first_high),
        .seed_0_last_high(setup_seed_0_last_high),
        .seed_1_low(setup_seed_1_low),
        .seed_1_first_high(setup_seed_1_first_high),
        .seed_1_last_high(setup_seed_1_last_high),
        .seed_2_low(setup_seed_2_low),
        .seed_2_first_high(setup_seed_2_first_high),
        .seed_2_last_high(setup_seed_2_last_high)
    );

    dmrs_x1_arrivals arrivals (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(arrivals_in_valid),
        .in_ready(arrivals_in_ready),
        .in_data(arrivals_in_data),
        .out_valid(arrivals_out_valid),
        .out_ready(arrivals_out_ready),
        .out_data(arrivals_out_data),
        .in_word_0_re(arrivals_in_word_0_re),
        .in_word_0_im(arrivals_in_word_0_im),
        .out_word_0_re(arrivals_out_word_0_re),
        .out_word_0_im(arrivals_out_word_0_im)
    );

    dmrs_x1_framer framer (
        .aclk(aclk),
        .aresetn(aresetn),
        .job_valid(framer_job_valid),
        .job_ready(framer_job_ready),
        .next_job_mode_double_symbol(framer_next_job_mode_double_symbol),
        .next_job_mode_type2(framer_next_job_mode_type2),
        .next_job_mode_enhanced(framer_next_job_mode_enhanced),
        .next_job_mode_pusch(framer_next_job_mode_pusch),
        .next_job_mode_fd_occ_off(framer_next_job_mode_fd_occ_off),
        .next_job_mode_odd_port(framer_next_job_mode_odd_port),
        .next_job_n_prb(framer_next_job_n_prb),
        .next_job_odd_start_crb(framer_next_job_odd_start_crb),
        .next_job_refused(framer_next_job_refused),
        .in_valid(framer_in_valid),
        .in_ready(framer_in_ready),
        .in_last(framer_in_last),
        .in_sample_0_re(framer_in_sample_0_re),
        .in_sample_0_im(framer_in_sample_0_im),
        .last_room(framer_last_room),
        .write_first(framer_write_first),
        .write_last(framer_write_last),
        .sample_0_re(framer_sample_0_re),
        .sample_0_im(framer_sample_0_im),
        .prb_valid(framer_prb_valid),
        .prb_mode_double_symbol(framer_prb_mode_double_symbol),
        .prb_mode_type2(framer_prb_mode_type2),
        .prb_mode_enhanced(framer_prb_mode_enhanced),
        .prb_mode_pusch(framer_prb_mode_pusch),
        .prb_mode_fd_occ_off(framer_prb_mode_fd_occ_off),
        .prb_mode_odd_port(framer_prb_mode_odd_port),
        .prb_first(framer_prb_first),
        .prb_last(framer_prb_last),
        .prb_odd_crb(framer_prb_odd_crb),
        .prb_status_bad_config(framer_prb_status_bad_config),
        .prb_status_early_tlast(framer_prb_status_early_tlast),
        .prb_status_missing_tlast(framer_prb_status_missing_tlast)
    );

    dmrs_x1_first_symbol first_symbol (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(first_symbol_write),
        .write_sample_0_re(first_symbol_write_sample_0_re),
        .write_sample_0_im(first_symbol_write_sample_0_im),
        .room(first_symbol_room),
        .read(first_symbol_read),
        .rewind(first_symbol_rewind),
        .read_sample_0_re(first_symbol_read_sample_0_re),
        .read_sample_0_im(first_symbol_read_sample_0_im)
    );

    dmrs_x1_last_symbol last_symbol (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(last_symbol_write),
        .write_sample_0_re(last_symbol_write_sample_0_re),
        .write_sample_0_im(last_symbol_write_sample_0_im),
        .room(last_symbol_room),
        .read(last_symbol_read),
        .rewind(last_symbol_rewind),
        .read_sample_0_re(last_symbol_read_sample_0_re),
        .read_sample_0_im(last_symbol_read_sample_0_im)
    );

    dmrs_x1_prbs prbs (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(prbs_in_valid),
        .in_ready(prbs_in_ready),
        .in_data_mode_double_symbol(prbs_in_data_mode_double_symbol),
        .in_data_mode_type2(prbs_in_data_mode_type2),
        .in_data_mode_enhanced(prbs_in_data_mode_enhanced),
        .in_data_mode_pusch(prbs_in_data_mode_pusch),
        .in_data_mode_fd_occ_off(prbs_in_data_mode_fd_occ_off),
        .in_data_mode_odd_port(prbs_in_data_mode_odd_port),
        .in_data_first(prbs_in_data_first),
        .in_data_last(prbs_in_data_last),
        .in_data_odd_crb(prbs_in_data_odd_crb),
        .in_data_status_bad_config(prbs_in_data_status_bad_config),
        .in_data_status_early_tlast(prbs_in_data_status_early_tlast),
        .in_data_status_missing_tlast(prbs_in_data_status_missing_tlast),
        .out_valid(prbs_out_valid),
        .out_ready(prbs_out_ready),
        .out_data_mode_double_symbol(prbs_out_data_mode_double_symbol),
        .out_data_mode_type2(prbs_out_data_mode_type2),
        .out_data_mode_enhanced(prbs_out_data_mode_enhanced),
        .out_data_mode_pusch(prbs_out_data_mode_pusch),
        .out_data_mode_fd_occ_off(prbs_out_data_mode_fd_occ_off),
        .out_data_mode_odd_port(prbs_out_data_mode_odd_port),
        .out_data_first(prbs_out_data_first),
        .out_data_last(prbs_out_data_last),
        .out_data_odd_crb(prbs_out_data_odd_crb),
        .out_data_status_bad_config(prbs_out_data_status_bad_config),
        .out_data_status_early_tlast(prbs_out_data_status_early_tlast),
        .out_data_status_missing_tlast(prbs_out_data_status_missing_tlast)
    );

    dmrs_x1_sequencer sequencer (
        .aclk(aclk),
        .aresetn(aresetn),
        .prb_valid(sequencer_prb_valid),
        .prb_ready(sequencer_prb_ready),
        .next_prb_mode_double_symbol(sequencer_next_prb_mode_double_symbol),
        .next_prb_mode_type2(sequencer_next_prb_mode_type2),
        .next_prb_mode_enhanced(sequencer_next_prb_mode_enhanced),
        .next_prb_mode_pusch(sequencer_next_prb_mode_pusch),
        .next_prb_mode_fd_occ_off(sequencer_next_prb_mode_fd_occ_off),
        .next_prb_mode_odd_port(sequencer_next_prb_mode_odd_port),
        .next_prb_first(sequencer_next_prb_first),
        .next_prb_last(sequencer_next_prb_last),
        .next_prb_odd_crb(sequencer_next_prb_odd_crb),
        .next_prb_status_bad_config(sequencer_next_prb_status_bad_config),
        .next_prb_status_early_tlast(sequencer_next_prb_status_early_tlast),
        .next_prb_status_missing_tlast(sequencer_next_prb_status_missing_tlast),
        .sequence_valid(sequencer_sequence_valid),
        .room(sequencer_room),
        .strobes_read_first(sequencer_strobes_read_first),
        .strobes_read_last(sequencer_strobes_read_last),
        .strobes_rewind(sequencer_strobes_rewind),
        .strobes_load(sequencer_strobes_load),
        .strobes_advance(sequencer_strobes_advance),
        .strobes_send(sequencer_strobes_send),
        .step_mode_double_symbol(sequencer_step_mode_double_symbol),
        .step_mode_type2(sequencer_step_mode_type2),
        .step_mode_enhanced(sequencer_step_mode_enhanced),
        .step_mode_pusch(sequencer_step_mode_pusch),
        .step_mode_fd_occ_off(sequencer_step_mode_fd_occ_off),
        .step_mode_odd_port(sequencer_step_mode_odd_port),
        .step_beat(sequencer_step_beat),
        .step_slid(sequencer_step_slid),
        .step_refused(sequencer_step_refused),
        .trailer_last(sequencer_trailer_last),
        .trailer_status_bad_config(sequencer_trailer_status_bad_config),
        .trailer_status_early_tlast(sequencer_trailer_status_early_tlast),
        .trailer_status_missing_tlast(sequencer_trailer_status_missing_tlast)
    );

    dmrs_x1_gold gold (
        .aclk(aclk),
        .load(gold_load),
        .advance(gold_advance),
        .start_of_x1(gold_start_of_x1),
        .start_of_x2(gold_start_of_x2),
        .seed_0_low(gold_seed_0_low),
        .seed_0_first_high(gold_seed_0_first_high),
        .seed_0_last_high(gold_seed_0_last_high),
        .seed_1_low(gold_seed_1_low),
        .seed_1_first_high(gold_seed_1_first_high),
        .seed_1_last_high(gold_seed_1_last_high),
        .seed_2_low(gold_seed_2_low),
        .seed_2_first_high(gold_seed_2_first_high),
        .seed_2_last_high(gold_seed_2_last_high),
        .block_0_first(gold_block_0_first),
        .block_0_last(gold_block_0_last),
        .block_1_first(gold_block_1_first),
        .block_1_last(gold_block_1_last),
        .block_2_first(gold_block_2_first),
        .block_2_last(gold_block_2_last)
    );

    dmrs_x1_datapath datapath (
        .aclk(aclk),
        .step_mode_double_symbol(datapath_step_mode_double_symbol),
        .step_mode_type2(datapath_step_mode_type2),
        .step_mode_enhanced(datapath_step_mode_enhanced),
        .step_mode_pusch(datapath_step_mode_pusch),
        .step_mode_fd_occ_off(datapath_step_mode_fd_occ_off),
        .step_mode_odd_port(datapath_step_mode_odd_port),
        .step_beat(datapath_step_beat),
        .step_slid(datapath_step_slid),
        .step_refused(datapath_step_refused),
        .first_0_re(datapath_first_0_re),
        .first_0_im(datapath_first_0_im),
        .last_0_re(datapath_last_0_re),
        .last_0_im(datapath_last_0_im),
        .block_0_first(datapath_block_0_first),
        .block_0_last(datapath_block_0_last),
        .block_1_first(datapath_block_1_first),
        .block_1_last(datapath_block_1_last),
        .block_2_first(datapath_block_2_first),
        .block_2_last(datapath_block_2_last),
        .estimates_0_plus_re(datapath_estimates_0_plus_re),
        .estimates_0_plus_im(datapath_estimates_0_plus_im),
        .estimates_0_minus_re(datapath_estimates_0_minus_re),
        .estimates_0_minus_im(datapath_estimates_0_minus_im),
        .estimates_0_plus_tag_port(datapath_estimates_0_plus_tag_port),
        .estimates_0_plus_tag_present(datapath_estimates_0_plus_tag_present),
        .estimates_0_minus_tag_port(datapath_estimates_0_minus_tag_port),
        .estimates_0_minus_tag_present(datapath_estimates_0_minus_tag_present)
    );

    dmrs_x1_send send (
        .aclk(aclk),
        .aresetn(aresetn),
        .d(send_d),
        .q(send_q)
    );

    dmrs_x1_trailer trailer (
        .aclk(aclk),
        .d_last(trailer_d_last),
        .d_status_bad_config(trailer_d_status_bad_config),
        .d_status_early_tlast(trailer_d_status_early_tlast),
        .d_status_missing_tlast(trailer_d_status_missing_tlast),
        .q_last(trailer_q_last),
        .q_status_bad_config(trailer_q_status_bad_config),
        .q_status_early_tlast(trailer_q_status_early_tlast),
        .q_status_missing_tlast(trailer_q_status_missing_tlast)
    );

    dmrs_x1_unsent unsent (
        .aclk(aclk),
        .aresetn(aresetn),
        .put(unsent_put),
        .take(unsent_take),
        .rewind(unsent_rewind),
        .head(unsent_head),
        .tail(unsent_tail),
        .room(unsent_room)
    );

    dmrs_x1_results results (
        .aclk(aclk),
        .aresetn(aresetn),
        .in_valid(results_in_valid),
        .in_ready(results_in_ready),
        .in_data_last(results_in_data_last),
        .in_data_status_bad_config(results_in_data_status_bad_config),
        .in_data_status_early_tlast(results_in_data_status_early_tlast),
        .in_data_status_missing_tlast(results_in_data_status_missing_tlast),
        .out_valid(results_out_valid),
        .out_ready(results_out_ready),
        .out_data_last(results_out_data_last),
        .out_data_status_bad_config(results_out_data_status_bad_config),
        .out_data_status_early_tlast(results_out_data_status_early_tlast),
        .out_data_status_missing_tlast(results_out_data_status_missing_tlast),
        .in_word_0_plus_re(results_in_word_0_plus_re),
        .in_word_0_plus_im(results_in_word_0_plus_im),
        .in_word_0_minus_re(results_in_word_0_minus_re),
        .in_word_0_minus_im(results_in_word_0_minus_im),
        .in_word_0_plus_tag_port(results_in_word_0_plus_tag_port),
        .in_word_0_plus_tag_present(results_in_word_0_plus_tag_present),
        .in_word_0_minus_tag_port(results_in_word_0_minus_tag_port),
        .in_word_0_minus_tag_present(results_in_word_0_minus_tag_present),
        .out_word_0_plus_re(results_out_word_0_plus_re),
        .out_word_0_plus_im(results_out_word_0_plus_im),
        .out_word_0_minus_re(results_out_word_0_minus_re),
        .out_word_0_minus_im(results_out_word_0_minus_im),
        .out_word_0_plus_tag_port(results_out_word_0_plus_tag_port),
        .out_word_0_plus_tag_present(results_out_word_0_plus_tag_present),
        .out_word_0_minus_tag_port(results_out_word_0_minus_tag_port),
        .out_word_0_minus_tag_present(results_out_word_0_minus_tag_present)
    );

    always @(*) begin
        // Configuration and samples, into the rings.
        setup_word_valid = s_axis_config_tvalid;
        setup_word_scrambling_id0 = s_axis_config_config_scrambling_id0;
        setup_word_scrambling_id1 = s_axis_config_config_scrambling_id1;
        setup_word_start_crb = s_axis_config_config_start_crb;
        setup_word_n_prb = s_axis_config_config_n_prb;
        setup_word_slot = s_axis_config_config_slot;
        setup_word_symbol = s_axis_config_config_symbol;
        setup_word_double_symbol = s_axis_config_config_double_symbol;
        setup_word_type2 = s_axis_config_config_type2;
        setup_word_enhanced = s_axis_config_config_enhanced;
        setup_word_low_papr = s_axis_config_config_low_papr;
        setup_word_n_scid = s_axis_config_config_n_scid;
        setup_word_pusch = s_axis_config_config_pusch;
        setup_word_extended_cp = s_axis_config_config_extended_cp;
        setup_word_fd_occ_off = s_axis_config_config_fd_occ_off;
        setup_word_odd_port = s_axis_config_config_odd_port;
        s_axis_config_tready = setup_word_ready;
        framer_job_valid = setup_job_valid;
        framer_next_job_mode_double_symbol = setup_job_mode_double_symbol;
        framer_next_job_mode_type2 = setup_job_mode_type2;
        framer_next_job_mode_enhanced = setup_job_mode_enhanced;
        framer_next_job_mode_pusch = setup_job_mode_pusch;
        framer_next_job_mode_fd_occ_off = setup_job_mode_fd_occ_off;
        framer_next_job_mode_odd_port = setup_job_mode_odd_port;
        framer_next_job_n_prb = setup_job_n_prb;
        framer_next_job_odd_start_crb = setup_job_odd_start_crb;
        framer_next_job_refused = setup_job_refused;
        setup_job_ready = framer_job_ready;
        arrivals_in_valid = s_axis_tvalid;
        arrivals_in_data = s_axis_tlast;
        s_axis_tready = arrivals_in_ready;
        framer_in_valid = arrivals_out_valid;
        framer_in_last = arrivals_out_data;
        arrivals_out_ready = framer_in_ready;
        framer_last_room = last_symbol_room;
        first_symbol_write = framer_write_first;
        last_symbol_write = framer_write_last;
        arrivals_in_word_0_re = s_axis_sample_0_re;
        arrivals_in_word_0_im = s_axis_sample_0_im;
        framer_in_sample_0_re = arrivals_out_word_0_re;
        framer_in_sample_0_im = arrivals_out_word_0_im;
        first_symbol_write_sample_0_re = framer_sample_0_re;
        first_symbol_write_sample_0_im = framer_sample_0_im;
        last_symbol_write_sample_0_re = framer_sample_0_re;
        last_symbol_write_sample_0_im = framer_sample_0_im;
        // Bursts, out of the rings and through the datapath.
        prbs_in_valid = framer_prb_valid;
        prbs_in_data_mode_double_symbol = framer_prb_mode_double_symbol;
        prbs_in_data_mode_type2 = framer_prb_mode_type2;
        prbs_in_data_mode_enhanced = framer_prb_mode_enhanced;
        prbs_in_data_mode_pusch = framer_prb_mode_pusch;
        prbs_in_data_mode_fd_occ_off = framer_prb_mode_fd_occ_off;
        prbs_in_data_mode_odd_port = framer_prb_mode_odd_port;
        prbs_in_data_first = framer_prb_first;
        prbs_in_data_last = framer_prb_last;
        prbs_in_data_odd_crb = framer_prb_odd_crb;
        prbs_in_data_status_bad_config = framer_prb_status_bad_config;
        prbs_in_data_status_early_tlast = framer_prb_status_early_tlast;
        prbs_in_data_status_missing_tlast = framer_prb_status_missing_tlast;
        sequencer_prb_valid = prbs_out_valid;
        sequencer_next_prb_mode_double_symbol = prbs_out_data_mode_double_symbol;
        sequencer_next_prb_mode_type2 = prbs_out_data_mode_type2;
        sequencer_next_prb_mode_enhanced = prbs_out_data_mode_enhanced;
        sequencer_next_prb_mode_pusch = prbs_out_data_mode_pusch;
        sequencer_next_prb_mode_fd_occ_off = prbs_out_data_mode_fd_occ_off;
        sequencer_next_prb_mode_odd_port = prbs_out_data_mode_odd_port;
        sequencer_next_prb_first = prbs_out_data_first;
        sequencer_next_prb_last = prbs_out_data_last;
        sequencer_next_prb_odd_crb = prbs_out_data_odd_crb;
        sequencer_next_prb_status_bad_config = prbs_out_data_status_bad_config;
        sequencer_next_prb_status_early_tlast = prbs_out_data_status_early_tlast;
        sequencer_next_prb_status_missing_tlast = prbs_out_data_status_missing_tlast;
        prbs_out_ready = sequencer_prb_ready;
        sequencer_sequence_valid = setup_sequence_valid;
        sequencer_room = unsent_room;
        first_symbol_read = sequencer_strobes_read_first;
        first_symbol_rewind = sequencer_strobes_rewind;
        last_symbol_read = sequencer_strobes_read_last;
        last_symbol_rewind = sequencer_strobes_rewind;
        setup_sequence_taken = sequencer_strobes_load;
        gold_load = sequencer_strobes_load;
        gold_advance = sequencer_strobes_advance;
        gold_start_of_x1 = setup_start_of_x1;
        gold_start_of_x2 = setup_start_of_x2;
        datapath_step_mode_double_symbol = sequencer_step_mode_double_symbol;
        datapath_step_mode_type2 = sequencer_step_mode_type2;
        datapath_step_mode_enhanced = sequencer_step_mode_enhanced;
        datapath_step_mode_pusch = sequencer_step_mode_pusch;
        datapath_step_mode_fd_occ_off = sequencer_step_mode_fd_occ_off;
        datapath_step_mode_odd_port = sequencer_step_mode_odd_port;
        datapath_step_beat = sequencer_step_beat;
        datapath_step_slid = sequencer_step_slid;
        datapath_step_refused = sequencer_step_refused;
        gold_seed_0_low = setup_seed_0_low;
        gold_seed_0_first_high = setup_seed_0_first_high;
        gold_seed_0_last_high = setup_seed_0_last_high;
        datapath_block_0_first = gold_block_0_first;
        datapath_block_0_last = gold_block_0_last;
        gold_seed_1_low = setup_seed_1_low;
        gold_seed_1_first_high = setup_seed_1_first_high;
        gold_seed_1_last_high = setup_seed_1_last_high;
        datapath_block_1_first = gold_block_1_first;
        datapath_block_1_last = gold_block_1_last;
        gold_seed_2_low = setup_seed_2_low;
        gold_seed_2_first_high = setup_seed_2_first_high;
        gold_seed_2_last_high = setup_seed_2_last_high;
        datapath_block_2_first = gold_block_2_first;
        datapath_block_2_last = gold_block_2_last;
        datapath_first_0_re = first_symbol_read_sample_0_re;
        datapath_first_0_im = first_symbol_read_sample_0_im;
        datapath_last_0_re = last_symbol_read_sample_0_re;
        datapath_last_0_im = last_symbol_read_sample_0_im;
        // Estimates. A beat counts against the queue from the moment that it is issued.
        unsent_put = sequencer_strobes_send;
        unsent_take = results_out_valid && m_axis_tready;
        unsent_rewind = 1'b0;
        send_d = sequencer_strobes_send;
        trailer_d_last = sequencer_trailer_last;
        trailer_d_status_bad_config = sequencer_trailer_status_bad_config;
        trailer_d_status_early_tlast = sequencer_trailer_status_early_tlast;
        trailer_d_status_missing_tlast = sequencer_trailer_status_missing_tlast;
        results_in_valid = send_q;
        results_in_data_last = trailer_q_last;
        results_in_data_status_bad_config = trailer_q_status_bad_config;
        results_in_data_status_early_tlast = trailer_q_status_early_tlast;
        results_in_data_status_missing_tlast = trailer_q_status_missing_tlast;
        results_out_ready = m_axis_tready;
        m_axis_tvalid = results_out_valid;
        m_axis_tlast = results_out_data_last;
        m_axis_status_bad_config = results_out_data_status_bad_config;
        m_axis_status_early_tlast = results_out_data_status_early_tlast;
        m_axis_status_missing_tlast = results_out_data_status_missing_tlast;
        results_in_word_0_plus_re = datapath_estimates_0_plus_re;
        results_in_word_0_plus_im = datapath_estimates_0_plus_im;
        results_in_word_0_minus_re = datapath_estimates_0_minus_re;
        results_in_word_0_minus_im = datapath_estimates_0_minus_im;
        results_in_word_0_plus_tag_port = datapath_estimates_0_plus_tag_port;
        results_in_word_0_plus_tag_present = datapath_estimates_0_plus_tag_present;
        results_in_word_0_minus_tag_port = datapath_estimates_0_minus_tag_port;
        results_in_word_0_minus_tag_present = datapath_estimates_0_minus_tag_present;
        m_axis_estimate_0_re = results_out_word_0_plus_re;
        m_axis_estimate_0_im = results_out_word_0_plus_im;
        m_axis_estimate_1_re = results_out_word_0_minus_re;
        m_axis_estimate_1_im = results_out_word_0_minus_im;
        m_axis_tag_0_port = results_out_word_0_plus_tag_port;
        m_axis_tag_0_present = results_out_word_0_plus_tag_present;
        m_axis_tag_1_port = results_out_word_0_minus_tag_port;
        m_axis_tag_1_present = results_out_word_0_minus_tag_present;
        // These three buffers cannot fill, and the count of unsent beats addresses nothing.
        unused = first_symbol_room || prbs_in_ready || results_in_ready || (unsent_head == unsent_tail);
    end
endmodule

`default_nettype wire
