// GMP and FLINT abort when an allocation fails, and no exception may pass through them.
#pragma once

namespace gbcert::cli {

/// Makes every failed allocation end the program cleanly, with the exit code of a limit.
void exit_when_out_of_memory();

}  // namespace gbcert::cli
