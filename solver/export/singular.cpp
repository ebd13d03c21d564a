// A Singular script that defines the ring R and the ideal G.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/export/basis_formats.hpp"
#include "solver/export/names.hpp"

namespace gbcert::solver {
namespace {

// The names that Singular 4.3 has defined when it starts.
constexpr std::string_view kSingularWords =
    "alias align and apply ASSUME attrib bareiss basering betti bigint bigintmat bracket branchTo "
    "break breakpoint char char_series charstr chinrem cleardenom close coef coeffs continue "
    "contract convhull create_ring cring crossprod Current datetime dbprint def defined deg "
    "degBound degree delete denominator det diff dim div division dump echo eliminate else "
    "envelope ERROR eval example execute exit export exportto extgcd facstd factmodd factorize "
    "farey fetch fglm fglmquot find finduni Float for forif fprintf freemodule fres frwalk GCD gcd "
    "gen getdump groebner help highcorner hilb hilbRing homog hres ideal if imap impart importfrom "
    "IN indepSet insert int interpolation interred intersect intmat intvec jacob janet jet kbase "
    "keepring kernel kill killattrib koszul kres laguerre lead leadcoef leadexp leadmonom LIB lift "
    "liftstd link list listvar load lres ludecomp luinverse lusolve map matrix max maxideal memory "
    "min minbase minor minpoly minres mod module modulo monitor monomial mpresmat mres mstd mult "
    "multBound multiplicity nameof names nc_algebra ncalgebra ncols newline newstruct NF noether "
    "not npars nres nrows number numerator nvars open oppose opposite option or ord ordstr package "
    "pagewidth par par2varRing parameter pardeg parstr pause poly polyBucket preimage prime "
    "primefactors print printf printlevel proc prune pyobject qhweight QQ qrds qring qslimgb quit "
    "quot quote quotient quotient1 quotient2 quotient3 quotient4 quotient5 quotientList random "
    "rank read reduce regularity repart res reservedName reservedNameList resolution restart "
    "resultant return RETURN rightstd ring ring_list ringlist rtimer rvar sba setring short "
    "simplex simplify size slimgb smatrix sortvec sprintf sqrfree sres Standard status std stdfglm "
    "stdhilb string subst system syz tensor test timer Top trace TRACE transpose twostd type "
    "typeof univariate uressolve vandermonde var variables varstr vdim vector verbose voice "
    "waitall waitfirst wedge weight weightKB while whileif write ZZ";

bool singular_accepts(const std::string& name) {
  return is_ascii(name) && name.front() != '_' && !is_listed(name, kSingularWords);
}

std::string singular_field(const Field& field) {
  const std::string characteristic = field.characteristic().get_str();
  return field.characteristic() > INT32_MAX ? "(integer, " + characteristic + ")" : characteristic;
}

}  // namespace

std::vector<std::string> singular_names(const std::vector<std::string>& names) {
  return names_for(names, singular_accepts);
}

std::string singular_order(const MonomialTable& table, std::span<const Monomial> monomials) {
  Exponent largest = 0;
  for (const Monomial m : monomials) {
    table.for_each_power(m, [&](Power power) { largest = std::max(largest, power.exponent); });
  }
  constexpr std::array kTies{"lp", "Dp", "dp"};
  constexpr Exponent kDefaultExponentBound = 32767;
  const MonomialOrder& order = table.order();
  std::vector<std::string> parts;
  for (const auto& row : order.weights) parts.push_back(fmt::format("a({})", fmt::join(row, ",")));
  parts.emplace_back(kTies[static_cast<std::size_t>(order.ties)]);
  if (const Exponent room = 2 * largest; room > kDefaultExponentBound) {
    parts.push_back(fmt::format("L({})", room));
  }
  return parts.size() == 1 ? parts.front() : fmt::format("({})", fmt::join(parts, ", "));
}

void write_singular(const BasisExport& basis) {
  const Ring ring = renamed(basis.ring, singular_names(basis.ring.variables));
  std::vector<Monomial> monomials;
  for (const Id id : basis.ids) {
    const std::vector<Monomial>& own = basis.proof.steps[id].polynomial.monomials;
    monomials.insert(monomials.end(), own.begin(), own.end());
  }
  const std::string ideal = unused_name("G", ring);
  basis.sink(renaming_comments(basis.ring, ring, "//"));
  basis.sink(fmt::format("ring {} = {}, ({}), {};\nideal {} =\n", unused_name("R", ring),
                         singular_field(ring.field), fmt::join(ring.variables, ", "),
                         singular_order(ring.monomials, monomials), ideal));
  if (basis.ids.empty()) basis.sink("  0;\n");
  spell_each(basis, ring, [&](const std::string& text, bool last) {
    basis.sink(fmt::format("  {}{}\n", text, last ? ';' : ','));
  });
}

}  // namespace gbcert::solver
