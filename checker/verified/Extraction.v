(** Writes the program as OCaml, on Zarith's integers, and lists the axioms of the proofs. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Gbcert Require Import Soundness PrimeFields TwoCurves.

(** Beside those of Coq's own library, these two are the only replacements. *)
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Constant N.eqb => "Big_int_Z.eq_big_int".

(** For the driver's messages and limits. *)
Fixpoint exponents n : vector n -> list N :=
  match n with O => fun _ => [] | S k => fun s => fst s :: exponents k (snd s) end.

Extraction "proved.ml" check read_polynomial read_monomial exponents.

Definition everything :=
  (soundness, faithful_reading, rationals_characteristic, prime_field_characteristic,
   no_groebner_basis, no_rewrite_basis, no_syzygy, not_reduced, a_nonmember, a_syzygy).
Redirect "assumptions" Print Assumptions everything.
