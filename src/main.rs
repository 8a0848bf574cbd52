fn main() -> std::process::ExitCode {
    blobspec::cli::main()
}
