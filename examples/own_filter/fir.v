// y[n] = x[n] + 2 x[n-1] + x[n-2]. The history runs on from packet to packet.
module fir #(parameter WIDTH = 12) (
    input wire clk,
    input wire rst,
    input wire in_tvalid,
    output wire in_tready,
    input wire signed [WIDTH-1:0] in_tdata,
    input wire in_tlast,
    output reg out_tvalid,
    input wire out_tready,
    output reg signed [WIDTH+1:0] out_tdata,
    output reg out_tlast
);
    reg signed [WIDTH-1:0] x1, x2;
    assign in_tready = out_tready || !out_tvalid;

    always @(posedge clk) begin
        if (in_tready) out_tvalid <= in_tvalid;
        if (in_tready && in_tvalid) begin
            out_tdata <= in_tdata + 2 * x1 + x2;
            out_tlast <= in_tlast;
            {x2, x1} <= {x1, in_tdata};
        end
        if (rst) {out_tvalid, x1, x2} <= 0;
    end
endmodule
