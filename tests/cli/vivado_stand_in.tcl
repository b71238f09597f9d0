# Runs a script with stand-ins for Vivado's commands: tclsh vivado_stand_in.tcl SCRIPT SETUP HOLD PULSES BROKEN
# Each call is printed. A command that is not listed, a file that is not there, and the command BROKEN are errors.
lassign $argv script slack(max) slack(min) pulses broken
set argv {}

proc stand_in {name body} {
    proc $name args "puts \[concat $name \$args\]; if {{$name} eq \$::broken} { error {$name failed} }; $body"
}
namespace eval ipx {}
foreach name {
    synth_design opt_design place_design phys_opt_design route_design write_checkpoint report_utilization
    report_timing_summary report_design_analysis create_project set_property current_fileset get_files
    ipx::package_project ipx::current_core ipx::associate_bus_interfaces ipx::create_xgui_files ipx::update_checksums
    ipx::check_integrity ipx::save_core create_clock set_clock_uncertainty set_max_delay get_ports get_clocks
} { stand_in $name {} }
foreach name {read_verilog add_files} { stand_in $name { file size [lindex $args end] } }
stand_in read_xdc { source [lindex $args end] }
stand_in get_timing_paths { if {$::slack([lindex $args end]) ne "none"} { lindex $args end } }
stand_in get_property { set ::slack([lindex $args end]) }
stand_in report_pulse_width { set ::pulses }

source $script
