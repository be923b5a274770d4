pub fn run(_: crate::design::open::Opened, _: bool, _: bool) -> crate::coding_core::Result<()> {
    Ok(())
}
