// A certificate as one HTML page that needs no other file and runs no script. Every list on it is
// cut short, so that it stays small however large the certificate is.
#pragma once

#include <optional>
#include <string>

#include "solver/certificate/reader.hpp"

namespace gbcert::solver {

/// What a page says when the certificate is not verified: the verdict, and none of the claims.
std::string verdict_page(const std::string& title, const std::string& verdict);

/// For a verified certificate. Without a `chosen` line it explains the first member, or else the
/// last polynomial of the basis. `solutions` is their section, as HTML, if there is one.
std::string report_page(const std::string& title, const std::string& verdict,
                        const StoredCertificate& certificate, std::optional<Id> chosen,
                        const std::string& solutions);

}  // namespace gbcert::solver
