// Blocks with the ports that real ones have.

// No reset, no tlast and no tready; upper-case names, a tied input, a wide bus, and a macro.
module adder #(parameter W = 8) (
    input wire clk,
    input wire [7:0] offset,
    input wire A_TVALID,
    input wire [W-1:0] A_TDATA,
    output reg Y_TVALID = 0,
    output reg [W-1:0] Y_TDATA
);
    always @(posedge clk) {Y_TVALID, Y_TDATA} <= {A_TVALID, W'(A_TDATA + offset + `EXTRA)};
endmodule

// Two inputs in one vector of ports. It keeps to one until tlast, and fills its null bytes with ones.
module mux (
    input wire aclk,
    input wire aresetn,
    input wire [1:0] s_tvalid,
    output wire [1:0] s_tready,
    input wire [31:0] s_tdata,
    input wire [3:0] s_tkeep,
    input wire [1:0] s_tlast,
    output reg m_tvalid,
    input wire m_tready,
    output reg [15:0] m_tdata,
    output reg [1:0] m_tkeep,
    output reg m_tid,
    output reg m_tlast
);
    reg turn, in_packet;
    wire has_room = !m_tvalid || m_tready;
    assign s_tready = has_room << turn;

    always @(posedge aclk) begin
        if (has_room) begin
            {m_tvalid, m_tid, m_tlast, m_tkeep} <= {s_tvalid[turn], turn, s_tlast[turn], s_tkeep[2*turn+:2]};
            m_tdata <= s_tdata[16*turn+:16] | {{8{!s_tkeep[2*turn+1]}}, 8'h0};
            if (s_tvalid[turn]) in_packet <= !s_tlast[turn];
            if (s_tvalid[turn] ? s_tlast[turn] : !in_packet) turn <= !turn;
        end
        if (!aresetn) {m_tvalid, turn, in_packet} <= 0;
    end
endmodule
