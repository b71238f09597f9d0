//! The word layouts as C macros.

use std::fmt::Write;

use nr_rtl::Core;

pub(super) fn definitions(core: &Core) -> String {
    let mut text = String::new();
    let mut block = |doc: &str, name: String, values: &[(&str, usize)]| {
        let _ = writeln!(text, "\n/* {} */", doc.replace("*/", "* /").replace("/*", "/ *"));
        for (suffix, value) in values {
            let _ = writeln!(text, "#define {}_{suffix} {value}", name.to_uppercase());
        }
    };
    for stream in core.interface().streams() {
        let bus = format!("{}_{}", core.name(), stream.name());
        for wire in stream.wires().iter().filter(|wire| !wire.parts.is_empty()) {
            let sizes = [("BITS", wire.bits), ("WORDS", wire.bits.div_ceil(32))];
            block(
                &format!("{}_{}: {}", stream.name(), wire.suffix, stream.doc()),
                format!("{bus}_{}", wire.suffix),
                &sizes,
            );
            for part in &stream.words(wire) {
                let word = format!("{bus}_{}", part.name);
                if let Some(count) = part.count {
                    block(part.layout.doc, word.clone(), &[("ELEMENTS", count), ("STRIDE", part.layout.bits)]);
                }
                for field in part.layout.fields {
                    let lsb = wire.lsb(part) + field.lsb;
                    let place = [("LSB", lsb), ("WIDTH", field.width), ("SIGNED", field.signed.into())];
                    block(&format!("In {}. {}", wire.suffix, field.doc), format!("{word}_{}", field.name), &place);
                }
            }
        }
    }
    let codes = (crate::blocks::ports(core).codes)();
    if !codes.is_empty() {
        text += "\n/* The values of coded fields. */\n";
    }
    for (name, value) in codes {
        let _ = writeln!(text, "#define {} {value}", format!("{}_{name}", core.name()).to_uppercase());
    }
    text
}
