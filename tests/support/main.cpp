#include <cstdlib>
#include <iostream>
#include <string_view>

#define CATCH_CONFIG_RUNNER
#include "support/catch.h"

int main(int argc, char** argv) {
    constexpr int skipped = 77;
    if (argc > 1 && std::string_view(argv[1]) == "[corpus]" && std::getenv("FOGDEMO_CORPUS") == nullptr) {
        std::cout << "Skipped: FOGDEMO_CORPUS is not set.\n";
        return skipped;
    }
    return Catch::Session().run(argc, argv);
}
