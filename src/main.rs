// A run makes many small allocations, and the system's allocator spends a sixth of its CPU time on them.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    blobspec::cli::main()
}
