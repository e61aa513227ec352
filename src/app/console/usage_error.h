#pragma once

#include <stdexcept>

namespace app {

/// The command line is wrong. The program prints the message and exits with code 2.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace app
