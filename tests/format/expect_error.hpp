#pragma once

#include <gtest/gtest.h>

#include "h3m/error.hpp"

namespace h3m::test {

/// The Error that a call throws; the test fails if there is none.
template <class Call>
Error error_from(Call call) {
  try {
    call();
  } catch (const Error& error) {
    return error;
  }
  ADD_FAILURE() << "no Error was thrown";
  return Error("");
}

}  // namespace h3m::test
