(** The definitions are not vacuous. On the example of the format's page, x^2 - y and
    x*y - 1 over Q, the main notions hold of one thing and provably fail of another. *)
From Coq Require Import String Ascii.
From Gbcert Require Import Soundness PrimeFields.

Local Instance two : variables := {| variable_count := 2 |}.
Local Existing Instance rationals.
Local Instance grevlex : comparable monomial := order_by [] Grevlex.
Local Instance admissible : monomial_order grevlex := order_by_admissible [] Grevlex eq_refl.

Definition bytes (s : string) : text := map N_of_ascii (list_ascii_of_string s).
Definition parse (s : string) : written :=
  match read_polynomial [bytes "x"; bytes "y"] (bytes s) with Read p _ => p | Stuck _ => [] end.
Definition xy (i j : N) : monomial := (i, (j, tt)).

Example spelling : parse " -3/4*y*x^2*y + 5" = [((-3)%Z, 4%Z, xy 2 2); (5%Z, 1%Z, xy 0 0)].
Proof. reflexivity. Qed.

Definition signatures : rewrite_part :=
  {| generators := [0; 1]; term_order_name := Pot; ranking := Rat; minimal := true;
     elements := [(0, (xy 0 0, 0)); (1, (xy 0 0, 1)); (2, (xy 1 0, 1))];
     syzygies := [(Koszul 0 1, (xy 2 0, 1))] |}%N.

Definition claiming (b : basis_part) : certificate :=
  {| characteristic := 0; weights := []; ties := Grevlex;
     inputs := [parse "x^2-y"; parse "x*y-1"];
     steps := [(parse "y^2-x", [(0%N, parse "-y"); (1%N, parse "x")])];
     members := [2%N]; about_basis := Some b |}.

Definition right_basis :=
  {| basis := [2; 1; 0]%N; reduced := true; nonmembers := [parse "x"];
     rewriting := Some signatures |}.

Definition P (s : string) : polynomial := meaning rationals (parse s).
Definition F := [P "x^2-y"; P "x*y-1"].
Local Instance pot : comparable module_term := module_order_by grevlex Pot (map lm F).

(** * What the checker proves *)
Lemma all_claims : claims rationals (claiming right_basis).
Proof. eapply (soundness two false); [vm_compute; reflexivity|exact rationals_characteristic]. Qed.

Lemma the_basis : basis_claims rationals (claiming right_basis) grevlex right_basis.
Proof. now apply all_claims. Qed.

Lemma the_signatures : rewrite_claims rationals (claiming right_basis) grevlex signatures.
Proof. now apply the_basis. Qed.

Example a_groebner_basis : groebner_basis [P "y^2-x"; P "x*y-1"; P "x^2-y"] F.
Proof. apply the_basis. Qed.

Example a_member : ideal F (P "y^2-x").
Proof. apply a_groebner_basis. now left. Qed.

Example a_nonmember : ~ ideal F (P "x").
Proof. apply the_basis. now left. Qed.

Example a_syzygy : has_signature F [] (xy 2 0, 1%N).
Proof. apply the_signatures. now left. Qed.

(** * What is false *)
Lemma sorted s :
  is_defined 0 (parse s) = true -> stands_for (numerator (fraction_of 0 (parse s))) (P s).
Proof. intros H. now apply denotes_stands_for, (fraction_of_denotes rationals_characteristic). Qed.

Example no_groebner_basis : ~ groebner_basis F F.
Proof.
  intros [_ H]. destruct (H _ a_member) as (g & Hg & Hdivides%dividesb_iff).
  - apply a_groebner_basis. now left.
  - rewrite (stands_for_lm _ _ (sorted "y^2-x" eq_refl)) in Hdivides. destruct Hg as [<-|[<-|[]]].
    + now rewrite (stands_for_lm _ _ (sorted "x^2-y" eq_refl)) in Hdivides.
    + now rewrite (stands_for_lm _ _ (sorted "x*y-1" eq_refl)) in Hdivides.
Qed.

Example no_rewrite_basis rank u v :
  ~ rewrite_basis F rank [{| sig := u; poly := P "x^2-y" |}; {| sig := v; poly := P "x*y-1" |}].
Proof.
  assert (compatible : module_order pot) by apply the_signatures.
  intros H%rewrite_basis_is_groebner_basis. exact (no_groebner_basis H).
Qed.

Example no_syzygy : ~ has_signature F [] (xy 1 5, 1%N).
Proof.
  destruct the_signatures as (_ & _ & _ & _ & [_ Hall] & _).
  intros (z & [<-|[]] & q & E%(f_equal fst))%Hall.
  assert (H : xy 2 0 ∣ xy 1 5) by now exists q. now apply dividesb_iff in H.
Qed.

Example not_reduced : ~ is_reduced [P "x^2-y"; P "y"].
Proof.
  intros H. destruct (H [] _ _ eq_refl) as [_ Htail]. apply (Htail (P "y") (xy 0 1)).
  - now left.
  - unfold occurs.
    change (P "x^2-y") with (meaning rationals [(1%Z, 1%Z, xy 2 0); ((-1)%Z, 1%Z, xy 0 1)]).
    cbn [meaning map coefficient]. now do 2 destruct excluded_middle_informative.
  - rewrite (stands_for_lm _ _ (sorted "y" eq_refl)). now apply dividesb_iff.
Qed.

Example a_rejection :
  check false
    (claiming {| basis := [0; 1]%N; reduced := false; nonmembers := []; rewriting := None |}) =
  Rejected BuchbergerRule None.
Proof. now vm_compute. Qed.
