// The claim `solutions`, word for word.
#pragma once

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

// As `judge`. It says "unsound" if the rules accept a wrong degree, or a wrong list of points.
std::string judge_solutions(const Document& document);

}  // namespace gbcert::naive
