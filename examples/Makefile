# `make dpi` and `make firmware` build and run those two examples. They need `nrcosim` on the PATH, and libnrcosim:
# run `make libnrcosim` in the checkout first.
export PKG_CONFIG_PATH ?= $(abspath ../out/libnrcosim/lib/pkgconfig)
OUT ?= $(abspath ../out/examples)
DMRS ?= ../rtl/verilog/dmrs_x1.v
LINK = $(shell PKG_CONFIG_PATH="$(PKG_CONFIG_PATH)" pkg-config --libs nrcosim | sed 's/-L\([^ ]*\)/& -Wl,-rpath,\1/')
VERILATE = verilator --build -j 0 -Wno-lint -Wno-UNOPTFLAT -MAKEFLAGS OPT_FAST=-O0 --Mdir $(OUT)/$@ -o run

.PHONY: dpi firmware

dpi:
	mkdir -p $(OUT)
	$(VERILATE) --binary --top-module bench dpi/bench.sv $(DMRS) -LDFLAGS "$(LINK)"
	$(OUT)/dpi/run

firmware:
	nrcosim export harq --board zcu208 --out $(OUT)/harq
	$(CC) -std=c99 -Wall -Werror $$(pkg-config --cflags nrcosim) -I$(OUT)/harq/include -c firmware/firmware.c \
	    -o $(OUT)/firmware.o
	$(VERILATE) --cc --exe $(OUT)/harq/rtl/harq.v $(abspath firmware/board.cpp) $(OUT)/firmware.o -LDFLAGS "$(LINK)"
	$(OUT)/firmware/run
