#include "app/cli/command_line.h"
#include "base/system/process.h"

int main(int argc, char** argv) { return app::runCommandLine(base::system::start(argc, argv)); }
