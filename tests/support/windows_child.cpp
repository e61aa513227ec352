#include "support/child.h"

namespace test {

std::string outcomeUnderCaps(const std::function<void()>& work) { return outcomeOf(work); }

}  // namespace test
