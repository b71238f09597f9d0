//! A report as text for a person, a bit a line.

use std::fmt::{self, Display};

use super::{Origin, PdschId, Place, Report};

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.bits.len() {
            0 => writeln!(f, "slot {}: no HARQ-ACK", self.slot)?,
            count => writeln!(f, "slot {}: {} (O = {count})", self.slot, self.bit_string())?,
        }
        self.rules.iter().try_for_each(|rule| writeln!(f, "  {rule}"))?;
        let places: Vec<String> = self.bits.iter().map(|bit| bit.place.to_string()).collect();
        let width = places.iter().map(String::len).max().unwrap_or(0);
        for (index, (bit, place)) in self.bits.iter().zip(places).enumerate() {
            writeln!(f, "  o_{index:<4} {}  {place:width$}  {}", u8::from(bit.value), bit.origin)?;
        }
        Ok(())
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Single => write!(f, "single bit"),
            Self::Sps => write!(f, "SPS"),
            Self::Occasion { cell, index, slot } => write!(f, "cell {cell} occasion {index} (slot {slot})"),
            Self::Position { group, sub_codebook, index } => {
                group.map_or(Ok(()), |group| write!(f, "group {group} "))?;
                write!(f, "{}position {index}", if sub_codebook == 0 { "" } else { "second sub-codebook " })
            }
            Self::Process { cell, process } => write!(f, "cell {cell} process {process}"),
        }
    }
}

impl Display for PdschId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "cell {} slot {} process {}", self.cell, self.slot, self.process)
    }
}

impl Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Tb { first, last, tb } => {
                if first == last {
                    write!(f, "{first}")?;
                } else {
                    write!(f, "AND of {first} to slot {} process {},", last.slot, last.process)?;
                }
                match tb {
                    Some(tb) => write!(f, " TB {tb}"),
                    None => write!(f, " TB 0 AND TB 1"),
                }
            }
            Self::Cbg { pdsch, tb, cbg } => write!(f, "{pdsch} TB {tb} CBG {cbg}"),
            Self::CbgOfFailedTb { pdsch, tb, cbg } => {
                write!(f, "{pdsch} TB {tb} CBG {cbg}: all CBGs passed, the TB failed")
            }
            Self::Ndi { pdsch, tb } => write!(f, "{pdsch} TB {tb} NDI"),
            Self::Release { cell, slot } => write!(f, "cell {cell} slot {slot} SPS release"),
            Self::Pending { pdsch } => write!(f, "{pdsch}: no result yet"),
            Self::Filler(why) => write!(f, "filler: {why}"),
        }
    }
}
