// A bench for dmrs_x1 whose scoreboard is libnrcosim's model, through DPI-C. ../Makefile runs it in Verilator.
module bench;
    import "DPI-C" function int nrcosim_model_new(string core, output chandle model);
    import "DPI-C" function int nrcosim_model_push(chandle model, string stream, bit [95:0] tdata, int tdata_words,
                                                   bit [31:0] tuser, int tuser_words, bit tlast);
    import "DPI-C" function int nrcosim_model_pop(chandle model, string stream, output bit [95:0] tdata,
                                                  input int tdata_words, output bit [31:0] tuser,
                                                  input int tuser_words, output bit tlast);
    import "DPI-C" function string nrcosim_last_error();

    localparam N_PRB = 4;

    bit aclk, aresetn, s_axis_config_tvalid, s_axis_config_tready, s_axis_tvalid, s_axis_tready, s_axis_tlast;
    bit m_axis_tvalid, m_axis_tready, m_axis_tlast, s_axis_config_tlast;
    bit [95:0] s_axis_config_tdata, m_axis_tdata, tdata;
    bit [31:0] s_axis_tdata, tuser, samples[12*N_PRB];
    bit [23:0] m_axis_tuser;
    bit tlast;
    int sent, clocks;
    chandle model;

    dmrs_x1 dut (.*);
    always #1 aclk = !aclk;

    function void check(int status);
        if (status != 0) $fatal(1, "the model gave status %0d: %s", status, nrcosim_last_error());
    endfunction

    // The model answers once it has the whole job, so it gets that first. The fields are in docs/ports/dmrs_x1.md.
    initial begin
        check(nrcosim_model_new("dmrs_x1", model));
        s_axis_config_tdata = 96'd500 | 96'(N_PRB) << 48 | 96'd2 << 76;
        check(nrcosim_model_push(model, "s_axis_config", s_axis_config_tdata, 3, 0, 0, 1));
        foreach (samples[k]) begin
            samples[k] = $urandom;
            check(nrcosim_model_push(model, "s_axis", 96'(samples[k]), 1, 0, 0, k == 12 * N_PRB - 1));
        end
    end

    assign s_axis_tvalid = aresetn && sent < 12 * N_PRB;
    assign s_axis_tdata = samples[sent%(12*N_PRB)];
    assign s_axis_tlast = sent == 12 * N_PRB - 1;

    always @(posedge aclk) begin
        aresetn <= 1;
        clocks <= clocks + 1;
        m_axis_tready <= 1'($urandom);
        s_axis_config_tvalid <= !aresetn || s_axis_config_tvalid && !s_axis_config_tready;
        if (s_axis_tvalid && s_axis_tready) sent <= sent + 1;
        if (clocks == 10000) $fatal(1, "the core hangs");
        if (aresetn && m_axis_tvalid && m_axis_tready) begin
            check(nrcosim_model_pop(model, "m_axis", tdata, 3, tuser, 1, tlast));
            if ({m_axis_tdata, m_axis_tuser, m_axis_tlast} != {tdata, tuser[23:0], tlast})
                $fatal(1, "mismatch: model %h %h, RTL %h %h", tdata, tuser, m_axis_tdata, m_axis_tuser);
            if (tlast) begin
                $display("PASS");
                $finish;
            end
        end
    end
endmodule
