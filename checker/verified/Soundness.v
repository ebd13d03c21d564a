(** The theorem. [check] is the program that gbcheck-verified runs, and statement/Claims.v says what
    [claims] are. Q is a field of characteristic 0 and, if p is prime, GF(p) one of characteristic
    p: see examples/PrimeFields.v. *)
From Gbcert Require Export Assembly Parser.

Theorem soundness :
  forall (vars : variables) (skip_buchberger : bool) (c : certificate) (rules : list rule),
    check skip_buchberger c = Verified rules ->
    forall K : field, has_characteristic K (characteristic c) -> claims K c.
Proof.
  intros vars skip c rules H%run_verified K HK. list_tasks H.
  destruct H as [(Hform & Hidentity & _) Hbasis]. split; [|split].
  - now apply admissible.
  - intros id _. now apply lines_in_ideal.
  - intros b Hb. rewrite Hb in Hbasis. now apply basis_claims_hold with skip.
Qed.

(** The driver turns each string of a certificate into a polynomial or a monomial by these. *)
Theorem faithful_reading :
  forall (vars : variables) (names : list text) (t rest : text),
    (forall p, read_polynomial names t = Read p rest -> spells names t p) /\
    (forall m, read_monomial names t = Read m rest -> spells_monomial names t m).
Proof. split; intro; [apply read_polynomial_sound|apply read_monomial_sound]. Qed.
