newPackage(
    "GBCert",
    Version => "0.2.0",
    Headline => "Groebner bases that come with proof",
    Authors => {{Name => "The gbcert developers"}},
    Keywords => {"Interfaces"})

export {"gbcertGB", "gbcertAudit", "gbcertExceptions", "CertificateFile", "RequireReduced"}

---------------------------------------- The ring ----------------------------------------

isPrimeField = K -> (
    if instance(K, GaloisField) then K.order == char K
    else instance(K, QuotientRing) and ambient K === ZZ and isPrime char K)

-- k[a]/(m), if K is GF of that or toField of that; and otherwise null.
quotientOf = K -> (
    if instance(K, GaloisField) then (if not isPrimeField K then ambient K)
    else if instance(K, PolynomialRing) and numgens K == 0 and isField K then coefficientRing K)

-- The k[a] of a field k[a]/(m), or the k[u,v] of k(u,v); and otherwise null.
symbolRing = K -> (
    A := quotientOf K;
    P := if instance(K, FractionField) then last K.baseRings
        else if instance(A, QuotientRing) and numgens A == 1 and numgens ideal A == 1 then ambient A;
    if instance(P, PolynomialRing) then (
        k := coefficientRing P;
        if k === QQ or isPrimeField k or (k === ZZ and A === null) then P))

-- The generator or the parameters of a ring's field.
symbolsOf = R -> (
    K := coefficientRing R;
    if symbolRing K === null then {} else apply(gens symbolRing K, u -> promote(u, K)))

requireSupported = R -> (
    if instance(R, QuotientRing)
    then error "gbcert: quotient rings are not supported; add the relations to the ideal";
    if not instance(R, PolynomialRing) or numgens R == 0
    then error "gbcert: expected a polynomial ring with variables";
    K := coefficientRing R;
    if K =!= QQ and not isPrimeField K and symbolRing K === null then error(
        "gbcert: the coefficients must be QQ, a prime field, or a simple extension or the ",
        "rational functions of one, not ", toString K);
    given := options R;
    if #given.WeylAlgebra > 0 or #given.SkewCommutative > 0
    then error "gbcert: noncommutative rings are not supported";
    if given.Inverses or any(gens R, x -> leadTerm(x + 1) != x)
    then error "gbcert: local orders and inverses of variables are not supported")

-- Rows of weights, and the name of the order of all n variables that breaks their ties.
orderOf = R -> (
    n := numgens R;
    start := 0;
    rowAt := (place, weights) -> join(toList(place:0), weights, toList(n - place - #weights:0));
    rows := {};
    for block in (options R).MonomialOrder do (
        (kind, given) := toSequence block;
        if kind === Weights then rows = append(rows, rowAt(start, take(given, n - start)))
        else if member(kind, {Lex, RevLex, GRevLex}) then (
            count := if kind === GRevLex then #given else given;
            places := toList(start ..< start + count);
            if start + count == n and kind === Lex then return (rows, "lex");
            if start + count == n and given === toList(count:1) then return (rows, "grevlex");
            if kind === GRevLex then rows = append(rows, rowAt(start, given));
            rows = rows | (
                if kind === Lex then apply(places, k -> rowAt(k, {1}))
                else if kind === RevLex then apply(places, k -> rowAt(k, {-1}))
                else apply(reverse places, k -> rowAt(k, {-1})));
            start = start + count)
        else if not member(kind, {MonomialSize, Position})
        then error("gbcert: the order ", toString kind, " is not supported"));
    (rows, "lex"))

-- A Groebner basis stays one under any order that gives it the same leading terms. So with this
-- check, a proof holds for the ring's own order even if that was described wrongly.
requireSameLeads = (R, polys) -> (
    (rows, ties) := orderOf R;
    n := numgens R;
    final := if ties == "lex" then Lex => n else GRevLex => n;
    described := (coefficientRing R)(
        monoid[Variables => n, MonomialOrder => append(apply(rows, row -> Weights => row), final)]);
    carry := map(described, R, gens described);
    if any(polys, f -> leadTerm carry f != carry leadTerm f)
    then error "gbcert: this monomial order is not supported")

-- Of the variables and then the field's symbols: their own names, with x_1_2 for x_(1,2), if all
-- will do; and otherwise x1, x2, ...
plainNames = R -> (
    P := symbolRing coefficientRing R;
    named := gens R | (if P === null then {} else gens P);
    own := apply(named, x -> replace("[()]", "", replace(",", "_", toString x)));
    if #unique own == #own and all(own, name -> match("\\A[A-Za-z][A-Za-z0-9_]*\\z", name))
    then own else apply(#own, k -> "x" | toString(k + 1)))

---------------------------------------- Text ----------------------------------------

spellPowers = (names, exponents) ->
    for k in positions(exponents, e -> e > 0) list ("*", names#k, "^", toString exponents#k)

-- The names of the ring's variables are followed by those of its field's symbols.
spell = (names, f) -> (
    if f == 0 then return "0";
    R := ring f;
    K := coefficientRing R;
    P := symbolRing K;
    bracketed := g -> ("(", spell(drop(names, numgens R), g), ")");
    spellScalar := c -> (
        if instance(K, FractionField)
        then ("+", bracketed numerator c, "/", bracketed denominator c)
        else if P =!= null then ("+", bracketed lift(lift(c, quotientOf K), P))
        else (
            q := if char R == 0 then promote(c, QQ) else lift(c, ZZ);
            (if q < 0 then "-" else "+", toString abs q)));
    concatenate for term in listForm f list (spellScalar term#1, spellPowers(names, term#0)))

-- In the dialect of `gbcert solve --to json`, which states the whole ring.
problemText = (R, polys) -> (
    names := plainNames R;
    (rows, ties) := orderOf R;
    spelled := if #polys == 0 then {"0"} else apply(polys, f -> spell(names, f));
    array := items -> concatenate("[", between(",", items), "]");
    quoted := item -> concatenate("\"", item, "\"");
    K := coefficientRing R;
    symbolNames := drop(names, numgens R);
    field := if #symbolNames == 0 then ""
        else if instance(K, FractionField) then (",\n\"parameters\": ", array(quoted \ symbolNames))
        else (",\n\"minpoly\": ", quoted spell(symbolNames, (ideal quotientOf K)_0));
    concatenate(
        "{\"variables\": ", array(quoted \ take(names, numgens R)), field,
        ",\n\"characteristic\": ", quoted toString char R,
        ",\n\"order\": {\"ties\": ", quoted ties,
        ", \"weights\": ", array apply(rows, row -> array(toString \ row)), "}",
        ",\n\"basis\": ", array(quoted \ spelled),
        "}\n"))

-- By halves, since adding one term at a time takes quadratic time.
sumOf = summands -> (
    if #summands == 1 then summands#0
    else sumOf take(summands, #summands // 2) + sumOf drop(summands, #summands // 2))

readTerm = (R, named, term) -> (
    sign := if term#0 == "-" then -1_R else 1_R;
    sign * product for part in separate("\\*", replace("^[-+]", "", term)) list (
        power := separate("\\^", part);
        if named#?(power#0) then named#(power#0) ^ (if #power == 1 then 1 else value power#1)
        else if match("\\A[0-9]+(/[0-9]+)?\\z", part) then value part
        else error("gbcert: cannot read the term ", term)))

-- A term may begin with a sum of the field's symbols, in brackets.
readSum = (R, named, printed) -> sumOf apply(select("[-+]?(\\([^)]*\\)[^-+,]*|[^-+,]+)", printed), term -> (
    parts := separate("[()]\\*?", term);
    if #parts == 1 then readTerm(R, named, term)
    else readSum(R, named, parts#1) * (if parts#2 == "" then 1_R else readTerm(R, named, parts#2))))

-- From lines that gbcert prints.
readPolynomials = (R, printed) -> (
    named := hashTable apply(plainNames R, gens R | apply(symbolsOf R, u -> u * 1_R), identity);
    select(apply(printed, line -> readSum(R, named, line)), f -> f != 0))

-- From gbcheck's verdict in JSON.
readExceptions = (R, verdict) -> (
    listed := select("\"exceptions\": *\\[([^]]*)\\]", "\\1", verdict);
    leadCoefficient \ readPolynomials(R, select("[^\", ]+", concatenate listed)))

---------------------------------------- The programs ----------------------------------------

-- Macaulay2 would take a name that begins with ! for a command, and one with $ for a socket.
asPath = name -> if match("\\A~?/", name) then name else "./" | name

programPath = name -> (
    chosen := getenv "GBCERT_BIN_DIR";
    for folder in (if chosen == "" then separate(":", getenv "PATH") else {chosen}) do (
        candidate := asPath folder | "/" | name;
        if fileExists candidate and fileExecutable candidate then return candidate);
    error(name, " is not found; put it on PATH, or set GBCERT_BIN_DIR to its folder"))

-- The exit status, or 128 plus a fatal signal, and all that was printed. No shell is involved.
runIn = (folder, command) -> (
    logFile := folder | "log";
    logFile << "" << close;
    flush stdio;
    child := fork();
    if child == 0 then (
        try (
            -- Files take the lowest free descriptors, which are then the standard ones.
            close stdio;
            close stderr;
            streams := apply(3, k -> openOutAppend logFile);
            exec append(command, "--quiet"));
        exit 127);
    ended := wait child;
    (if ended % 256 == 0 then ended // 256 else 128 + ended % 128, get logFile))

newFolder = () -> (
    folder := asPath temporaryFileName() | "/";
    makeDirectory folder;
    folder)

removeFolder = folder -> (
    for name in readDirectory folder do
        if not isDirectory(folder | name) then removeFile(folder | name);
    removeDirectory folder)

fail = (folder, code, printed) -> (
    removeFolder folder;
    error("gbcert failed with status ", toString code, ": ", printed))

---------------------------------------- What is exported ----------------------------------------

gbcertGB = method(TypicalValue => GroebnerBasis, Options => {CertificateFile => null})
gbcertGB Ideal := opts -> I -> (
    R := ring I;
    requireSupported R;
    kept := opts.CertificateFile;
    if kept =!= null and not instance(kept, String)
    then error "expected CertificateFile to be a string";
    (solver, checker) := (programPath "gbcert", programPath "gbcheck");
    problem := problemText(R, I_*);
    folder := newFolder();
    (problemFile, basisFile) := (folder | "problem", folder | "basis");
    certificate := folder | "certificate";
    problemFile << problem << close;
    reports := for command in {
        {solver, "solve", problemFile, "-o", basisFile, "-c", certificate},
        {checker, certificate, "--input", problemFile, "--basis", basisFile,
            "--reduced", "--skip-buchberger", "--json"}
        } list (
        (code, printed) := runIn(folder, command);
        if code != 0 then fail(folder, code, printed);
        printed);
    printedBasis := get basisFile;
    proof := if kept =!= null then get certificate;
    removeFolder folder;
    polys := apply(readPolynomials(R, lines printedBasis), f -> (1 / leadCoefficient f) * f);
    requireSameLeads(R, polys);
    if kept =!= null then asPath kept << proof << close;
    G := forceGB if #polys == 0 then map(R^1, R^0, 0) else matrix {polys};
    G#"gbcert exceptions" = readExceptions(R, last reports);
    G)

gbcertExceptions = method(TypicalValue => List)
gbcertExceptions GroebnerBasis := G -> (
    if G#?"gbcert exceptions" then G#"gbcert exceptions"
    else error "expected a result of gbcertGB")

gbcertAudit = method(TypicalValue => Boolean, Options => {RequireReduced => false, Verbose => true})
gbcertAudit(Ideal, GroebnerBasis) := opts -> (I, G) -> gbcertAudit(I, gens G, opts)
gbcertAudit(Ideal, Ideal) := opts -> (I, G) -> gbcertAudit(I, G_*, opts)
gbcertAudit(Ideal, Matrix) := opts -> (I, G) -> (
    if numRows G != 1 then error "expected a matrix of one row";
    gbcertAudit(I, first entries G, opts))
gbcertAudit(Ideal, List) := opts -> (I, G) -> (
    R := ring I;
    requireSupported R;
    polys := apply(G, g ->
        try promote(g, R) else error "expected a basis in the ring of the ideal");
    requireSameLeads(R, polys);
    demands := if opts.RequireReduced then {"--reduced"} else {};
    solver := programPath "gbcert";
    (problem, claimed) := (problemText(R, I_*), problemText(R, polys));
    folder := newFolder();
    (folder | "problem") << problem << close;
    (folder | "basis") << claimed << close;
    command := {solver, "audit", folder | "problem", folder | "basis"} | demands;
    (code, printed) := runIn(folder, command);
    isCorrect := code == 0 and match("\\ACORRECT ", printed);
    isWrong := code == 1 and match("\\AWRONG ", printed);
    if not isCorrect and not isWrong then fail(folder, code, printed);
    removeFolder folder;
    -- The report's first line and its last two are about scratch files and the ring.
    if isWrong and opts.Verbose
    then scan(prepend("-- gbcert: the basis is wrong", drop(drop(lines printed, 1), -2)), print);
    isCorrect)

beginDocumentation()

doc ///
  Key
    GBCert
  Headline
    Groebner bases that come with proof
  Description
    Text
      The program {\tt gbcert} computes a Groebner basis and a certificate, and the independent
      program {\tt gbcheck} verifies them. Both are taken from the folder that the environment
      variable {\tt GBCERT_BIN_DIR} names, or else from {\tt PATH}.

      The ring must be a commutative polynomial ring with a global monomial order. Its field is
      @TO QQ@, a prime field, or one that @TO GF@, @TO toField@ or @TO frac@ makes from a polynomial
      ring over those. Any other ring is an error, and so is every failure of the programs.
  Subnodes
    gbcertGB
    gbcertExceptions
    gbcertAudit
///

doc ///
  Key
    gbcertExceptions
    (gbcertExceptions, GroebnerBasis)
  Headline
    the values of the parameters that a proof leaves out
  Usage
    gbcertExceptions G
  Inputs
    G:GroebnerBasis
      a result of @TO gbcertGB@
  Outputs
    :List
      polynomials in the parameters. Where none of them vanishes, {\tt G} is a Groebner basis.
  Description
    Example
      R = frac(QQ[u])[x, y];
      gbcertExceptions gbcertGB ideal(x + u*y, x + 2*y - 1)
///

doc ///
  Key
    gbcertGB
    (gbcertGB, Ideal)
    [gbcertGB, CertificateFile]
    CertificateFile
  Headline
    compute a proved Groebner basis
  Usage
    G = gbcertGB I
  Inputs
    I:Ideal
    CertificateFile => String
      the name of a file that receives the certificate
  Outputs
    G:GroebnerBasis
      the reduced basis of {\tt I}, which {\tt gbcheck} has verified exactly
  Description
    Text
      The result is declared a Groebner basis by @TO forceGB@, so it is not computed again.
    Example
      R = QQ[a..f];
      G = gbcertGB minors(2, genericMatrix(R, 2, 3))
      gens G
      (a*d) % G
  SeeAlso
    gbcertAudit
///

doc ///
  Key
    gbcertAudit
    (gbcertAudit, Ideal, GroebnerBasis)
    (gbcertAudit, Ideal, Ideal)
    (gbcertAudit, Ideal, Matrix)
    (gbcertAudit, Ideal, List)
    [gbcertAudit, RequireReduced]
    [gbcertAudit, Verbose]
    RequireReduced
  Headline
    decide with proof whether a Groebner basis is right
  Usage
    gbcertAudit(I, G)
  Inputs
    I:Ideal
    G:{GroebnerBasis, Ideal, Matrix, List}
      polynomials in the ring of {\tt I}, in any order and with any scaling
    RequireReduced => Boolean
      whether the basis must also be reduced, up to scaling
    Verbose => Boolean
      whether to print the faults of a wrong basis
  Outputs
    :Boolean
      whether {\tt G} is a Groebner basis of {\tt I}
  Description
    Example
      R = QQ[x, y];
      I = ideal(x^2 - y, x*y - 1);
      gbcertAudit(I, gb I)
      gbcertAudit(I, I)
  SeeAlso
    gbcertGB
///

TEST ///
R = ZZ/101[x, y, z, MonomialOrder => Lex];
I = ideal(x^2 - y, x*y - z, z^2 - 3);
assert(gens gbcertGB I == gens gb I)
assert gbcertAudit(I, gb I, RequireReduced => true)
assert not gbcertAudit(I, I)
///
