// y is floor(x / 2^SHIFT + 1/2), clamped to OUT bits, LATENCY clocks later; `saturated` says whether it was clamped.
module properties (
    input aclk,
    input signed [`IN-1:0] x
);
    wire signed [`OUT-1:0] y;
    wire saturated;
    cell_under_proof dut (.*);

    localparam signed [63:0] HIGHEST = (64'sd1 <<< (`OUT - 1)) - 1, LOWEST = -HIGHEST - 1;
    wire signed [63:0] rounded = (x + (64'sd1 <<< (`SHIFT - 1))) >>> `SHIFT;
    wire signed [`OUT-1:0] clamped = rounded > HIGHEST ? HIGHEST : rounded < LOWEST ? LOWEST : rounded;

    reg [`LATENCY-1:0] filled = 0;
    always @(posedge aclk) begin
        filled <= {filled, 1'b1};
        if (filled[`LATENCY-1]) begin
            value: assert (y == $past(clamped, `LATENCY));
            flag: assert (saturated == $past(clamped != rounded, `LATENCY));
        end
    end
endmodule
