//! Lists the files that a browser asks for, so that the program carries them.

use std::{env, fmt::Write, fs, io, path::Path};

fn main() -> io::Result<()> {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut files = Vec::new();
    let folders =
        [("../pkg", ""), ("../pkg/locales", "locales/"), ("assets", "server/"), ("dist", "server/")];
    for (folder, prefix) in folders {
        let folder = here.join(folder);
        println!("cargo::rerun-if-changed={}", folder.display());
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            let is_served = [".js", ".css", ".wasm", ".json", ".txt"].iter().any(|it| name.ends_with(it));
            if is_served {
                files.push((format!("{prefix}{name}"), entry.path()));
            }
        }
    }
    files.sort();
    let mut list = String::new();
    for (name, path) in files {
        writeln!(list, "({name:?}, include_bytes!({path:?})),").map_err(io::Error::other)?;
    }
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(Path::new(&out).join("files.rs"), format!("&[{list}]"))
}
