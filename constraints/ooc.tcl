# Synthesises, places and routes @CORE@ out of context. Exits with 1 on an error or on negative slack.
#   vivado -mode batch -source ooc.tcl [-tclargs PART]
set top {@CORE@}
set part [expr {[llength $argv] ? [lindex $argv 0] : {@PART@}}]
cd [file dirname [file normalize [info script]]]

proc implement {top part} {
    file mkdir build
    read_verilog rtl/$top.v
    read_xdc -mode out_of_context constraints/ooc.xdc
    synth_design -mode out_of_context -top $top -part $part
    opt_design
    place_design
    phys_opt_design
    route_design
    write_checkpoint -force build/$top.dcp
    report_utilization -file build/$top.utilization.rpt
    report_timing_summary -delay_type min_max -report_unconstrained -file build/$top.timing.rpt
    report_design_analysis -logic_level_distribution -file build/$top.levels.rpt
}

proc require_slack {name delay_type} {
    set worst [get_timing_paths -delay_type $delay_type]
    set slack [expr {[llength $worst] ? [get_property SLACK $worst] : ""}]
    if {![string is double -strict $slack] || $slack == Inf} { error "no timed $name path" }
    if {$slack < 0} { error "negative $name slack: $slack ns" }
    puts "$name slack: $slack ns"
}

if {[catch {
    implement $top $part
    require_slack setup max
    require_slack hold min
    # This is what finds a DSP slice or block RAM that is clocked above its limit.
    set pulses [string trim [report_pulse_width -all_violators -no_header -return_string]]
    if {$pulses ne ""} { error "pulse width violated:\n$pulses" }
} problem]} {
    puts "FAIL $top on $part: $problem"
    exit 1
}
puts "PASS $top on $part; reports are in build/"
exit 0
