// A valid/ready queue neither loses, repeats nor reorders a beat, and holds its output while stalled.
// All inputs are free on every clock, reset included, and the queue powers up in any state.
module properties (
    input aclk, reset, in_valid, out_ready, follow,
    input [`WIDTH-1:0] in_data
);
    reg started = 0;
    wire aresetn = started && !reset;
    wire in_ready, out_valid;
    wire [`WIDTH-1:0] out_data;
    cell_under_proof dut (.*);

    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    reg [5:0] held = 0;
    // The solver picks any one beat to follow. It must leave, unchanged, after exactly those that were ahead of it.
    reg following = 0;
    reg [5:0] ahead = 0;
    reg [`WIDTH-1:0] followed = 0, shown = 0;
    reg stalled = 0;
    reg [2:0] hidden = 0;

    always @(posedge aclk) begin
        started <= 1;
        held <= held + enters - leaves;
        if (following && leaves) {following, ahead} <= ahead == 0 ? 7'd0 : {1'b1, ahead - 6'd1};
        if (!following && enters && follow) {following, ahead, followed} <= {1'b1, held - leaves, in_data};
        stalled <= out_valid && !out_ready;
        shown <= out_data;
        hidden <= held != 0 && !out_valid ? hidden + 1 : 0;
        if (!aresetn) {held, following, ahead, stalled, hidden} <= 0;
    end

    always @(*) if (started) begin
        no_beat_from_nowhere: assert (!out_valid || held != 0);
        in_order_and_unchanged: assert (!(following && ahead == 0 && out_valid) || out_data == followed);
        holds_while_stalled: assert (!stalled || out_valid && out_data == shown);
        no_beat_stays_hidden: assert (hidden <= 3);
        takes_its_depth: assert (held >= `DEPTH || in_ready);
        count_cannot_wrap: assert (held <= `DEPTH + 2);
    end
endmodule
