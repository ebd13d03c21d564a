(** Long sums of products. A polynomial is one in the first variable, whose coefficients are
    polynomials in the rest; adding a multiple then builds and compares no monomial. *)
From Gbcert Require Export Sparse.

Fixpoint nested n : Type := match n with O => Z | S k => list (N * nested k) end.

Definition nothing n : nested n := match n with O => 0%Z | S _ => [] end.

Fixpoint nested_one n : nested n := match n with O => 1%Z | S k => [(0%N, nested_one k)] end.

(** Adds the parts of [g], with exponents raised by [e], to those of [total]. Both ascend. *)
Fixpoint merge {A} (none : A) (add : A -> A -> A) (e : N) (g total : list (N * A)) : list (N * A) :=
  match g with
  | [] => total
  | (i, part) :: g' =>
      let raised := (e + i)%N in
      (fix seek total :=
         match total with
         | [] => (raised, add part none) :: merge none add e g' []
         | (j, sum) as item :: rest =>
             match (raised ?= j)%N with
             | Lt => (raised, add part none) :: merge none add e g' total
             | Eq => (j, add part sum) :: merge none add e g' rest
             | Gt => item :: seek rest
             end
         end) total
  end.

(** [add_multiple c n s g total] is total + c·s·g. *)
Fixpoint add_multiple (c : Z) n : vector n -> nested n -> nested n -> nested n :=
  match n with
  | O => fun _ g total => (total + c * g)%Z
  | S k => fun s => merge (nothing k) (add_multiple c k (snd s)) (fst s)
  end.

Fixpoint all_vanish (modulus : Z) n : nested n -> bool :=
  match n with
  | O => vanishes modulus
  | S k => forallb (fun item => all_vanish modulus k (snd item))
  end.

(** total + k·q·g *)
Definition add_product {vars : variables} (k : Z) (q : sparse) (g total : nested variable_count) :=
  fold_left (fun total '(c, s) => add_multiple (k * c) _ s g total) q total.

Definition nest {vars : variables} (p : sparse) := add_product 1 p (nested_one _) (nothing _).

Section Proofs.
  Context {K : field}.
  Add Field scalars : field_axioms.

  Definition add_up {A} (f : N -> A -> scalar) (parts : list (N * A)) :=
    fold_right (fun item rest => f (fst item) (snd item) + rest) 0 parts.

  Fixpoint eval_nested n : (vector n -> scalar) -> nested n -> scalar :=
    match n with
    | O => fun w c => of_integer c * w tt
    | S k => fun w => add_up (fun e => eval_nested k (fun s => w (e, s)))
    end.

  Lemma eval_nothing n w : eval_nested n w (nothing n) = 0.
  Proof. destruct n; cbn; rewrite ?of_integer_zero; ring. Qed.

  Lemma eval_nested_one n w : eval_nested n w (nested_one n) = w (zeros n).
  Proof. induction n as [|n IH]; cbn; rewrite ?IH, ?of_integer_one; ring. Qed.

  Lemma add_up_merge {A} (f f' : N -> A -> scalar) c none add e :
    (forall j, f j none = 0) ->
    (forall i part sum, f (e + i)%N (add part sum) = f (e + i)%N sum + c * f' i part) ->
    forall g total, add_up f (merge none add e g total) = add_up f total + c * add_up f' g.
  Proof.
    intros Hnone Hadd. unfold add_up. induction g as [|[i part] g IHg]; [intros; cbn; ring|].
    cbn [merge]. induction total as [|[j sum] total IH].
    - cbn. rewrite IHg, Hadd, Hnone. cbn. ring.
    - destruct (N.compare_spec (e + i) j) as [<-|_|_]; cbn [fold_right fst snd].
      + rewrite IHg, Hadd. ring.
      + rewrite IHg, Hadd, Hnone. cbn. ring.
      + rewrite IH. cbn. ring.
  Qed.

  Lemma eval_add_multiple c n : forall w s g total,
    eval_nested n w (add_multiple c n s g total) =
    eval_nested n w total + of_integer c * eval_nested n (fun t => w (pointwise N.add n s t)) g.
  Proof.
    induction n as [|n IH]; intros w s g total; cbn.
    - rewrite of_integer_add, of_integer_mul. ring.
    - apply (add_up_merge (fun e => eval_nested n (fun t => w (e, t)))); intros;
        [apply eval_nothing|apply IH].
  Qed.

  Lemma all_vanish_sound modulus (Hmodulus : has_characteristic K modulus) n : forall w p,
    all_vanish modulus n p = true -> eval_nested n w p = 0.
  Proof.
    induction n as [|n IH]; intros w p; cbn.
    - intros ->%(vanishes_iff Hmodulus). ring.
    - induction p as [|[e part] p IHp]; [reflexivity|]. cbn. intros [Hpart Hrest]%andb_prop.
      rewrite IH by assumption. unfold add_up in IHp. rewrite IHp by assumption. ring.
  Qed.

  Context {vars : variables}.

  Lemma eval_add_product w k g q : forall total,
    eval_nested _ w (add_product k q g total) =
    eval_nested _ w total +
    of_integer k * eval (fun s => eval_nested _ (fun t => w (s · t)) g) (value q).
  Proof.
    unfold add_product. induction q as [|[c s] q IH]; intros total; cbn [fold_left]; [cbn; ring|].
    rewrite IH, eval_add_multiple, value_cons, of_integer_mul. unfold times. ring.
  Qed.

  Lemma eval_nest w p : eval_nested _ w (nest p) = eval w (value p).
  Proof.
    unfold nest. rewrite eval_add_product, eval_nothing, of_integer_one, (eval_ext _ w); [ring|].
    intros s. rewrite eval_nested_one. f_equal. apply times_unity.
  Qed.
End Proofs.
