(** Two sums are the same just if every linear functional agrees on them. So an identity between
    sums becomes one in the field, which [ring] proves. *)
From Gbcert Require Export Orders.
Open Scope field_scope.

Section Functionals.
  Context {K : field} {X : Type}.
  Add Field scalars : field_axioms.
  Implicit Types (p q : sum X) (w : X -> scalar).

  (** The linear functional that takes each x to [w x]. *)
  Fixpoint eval w p : scalar :=
    match p with [] => 0 | (c, x) :: q => c * w x + eval w q end.

  Lemma eval_nil w : eval w [] = 0.
  Proof. reflexivity. Qed.

  Lemma eval_cons w c x p : eval w ((c, x) :: p) = c * w x + eval w p.
  Proof. reflexivity. Qed.

  Lemma eval_app w p q : eval w (p ++ q) = eval w p + eval w q.
  Proof. induction p as [|[c x] p IH]; cbn; rewrite ?IH; ring. Qed.

  Lemma eval_scale w c p : eval w (scale c p) = c * eval w p.
  Proof. unfold scale. induction p as [|[d x] p IH]; cbn; rewrite ?IH; ring. Qed.

  Lemma eval_ext w w' p : (forall x, w x = w' x) -> eval w p = eval w' p.
  Proof. intros H. induction p as [|[c x] p IH]; cbn; now rewrite ?IH, ?H. Qed.

  Lemma eval_linear a b w w1 w2 p :
    (forall x, w x = a * w1 x + b * w2 x) -> eval w p = a * eval w1 p + b * eval w2 p.
  Proof. intros H. induction p as [|[c x] p IH]; cbn; rewrite ?IH, ?H; ring. Qed.

  Lemma eval_scaled a w w' p : (forall x, w x = a * w' x) -> eval w p = a * eval w' p.
  Proof. intros H. induction p as [|[c x] p IH]; cbn; rewrite ?IH, ?H; ring. Qed.

  Definition indicator (x y : X) : scalar := if excluded_middle_informative (y = x) then 1 else 0.

  Lemma coefficient_eval p x : coefficient p x = eval (indicator x) p.
  Proof.
    induction p as [|[c y] p IH]; cbn; [reflexivity|].
    rewrite IH. unfold indicator. destruct excluded_middle_informative; ring.
  Qed.

  Lemma occurs_cons x c y p : y <> x -> occurs x ((c, y) :: p) <-> occurs x p.
  Proof.
    intros Hneq. unfold occurs. cbn. destruct excluded_middle_informative; [contradiction|].
    now replace (0 + coefficient p x) with (coefficient p x) by ring.
  Qed.

  Lemma occurs_listed x p : occurs x p -> In x (map snd p).
  Proof.
    induction p as [|[c y] p IH]; intros H; [now apply H|].
    destruct (classic (y = x)) as [E|E]; [now left|right]. now apply IH, (occurs_cons x c y).
  Qed.

  Definition without (x : X) w y := if excluded_middle_informative (y = x) then 0 else w y.

  Lemma eval_without x w p : eval w p = coefficient p x * w x + eval (without x w) p.
  Proof.
    rewrite coefficient_eval, (eval_linear (w x) 1 w (indicator x) (without x w)); [ring|].
    intros y. unfold indicator, without. destruct excluded_middle_informative; subst; ring.
  Qed.

  Lemma eval_vanishes p : forall w, (forall x, occurs x p -> w x = 0) -> eval w p = 0.
  Proof.
    induction p as [|[c y] p IH]; intros w H; [reflexivity|].
    rewrite (eval_without y), eval_cons, IH.
    - unfold without. destruct excluded_middle_informative; [|contradiction].
      destruct (classic (coefficient ((c, y) :: p) y = 0)) as [->| ->%H]; ring.
    - intros x Hx. unfold without. destruct excluded_middle_informative; [reflexivity|].
      apply H, occurs_cons; auto.
  Qed.

  Lemma eval_agree w w' p : (forall x, occurs x p -> w x = w' x) -> eval w p = eval w' p.
  Proof.
    intros H. rewrite (eval_linear 1 1 w w' (fun x => w x - w' x)) by (intros; ring).
    rewrite (eval_vanishes p (fun x => w x - w' x)); [ring|]. intros x ->%H. ring.
  Qed.

  Theorem same_iff p q : p ≡ q <-> forall w, eval w p = eval w q.
  Proof.
    split.
    - intros H w.
      assert (E : eval w (p ++ scale (- (1)) q) = 0).
      { apply eval_vanishes. intros x []. specialize (H x).
        rewrite !coefficient_eval in *. rewrite eval_app, eval_scale, H. ring. }
      rewrite eval_app, eval_scale in E. rewrite (move_right _ _ _ E). ring.
    - intros H x. now rewrite !coefficient_eval.
  Qed.

  Lemma same_eval p q : p ≡ q -> forall w, eval w p = eval w q.
  Proof. apply same_iff. Qed.

  Lemma occurs_combination a b p q r x :
    (forall w, eval w r = a * eval w p + b * eval w q) -> occurs x r -> occurs x p \/ occurs x q.
  Proof.
    intros E Hr. apply NNPP. intros [Hp%NNPP Hq%NNPP]%not_or_and. apply Hr.
    rewrite coefficient_eval in *. rewrite E, Hp, Hq. ring.
  Qed.

  Lemma nonzero_iff p : ~ p ≡ [] <-> exists x, occurs x p.
  Proof.
    split; [apply not_all_ex_not|]. intros [x Hx] H. apply Hx, H.
  Qed.

  Lemma leads_unique {order : comparable X} {total : total_order X} p x y :
    leads x p -> leads y p -> x = y.
  Proof. intros [] []. apply at_most_antisym; auto. Qed.
End Functionals.

Section Extension.
  Context {K : field} {X Y : Type}.
  Add Field scalars : field_axioms.

  Lemma eval_extend w (f : X -> sum Y) p : eval w (extend f p) = eval (fun x => eval w (f x)) p.
  Proof.
    unfold extend. induction p as [|[c x] p IH]; cbn; [reflexivity|].
    now rewrite eval_app, eval_scale, IH.
  Qed.

  Lemma eval_swap (w : X -> Y -> scalar) p q :
    eval (fun x => eval (w x) q) p = eval (fun y => eval (fun x => w x y) p) q.
  Proof.
    induction p as [|[c x] p IH]; cbn.
    - symmetry. now apply eval_vanishes.
    - rewrite IH. symmetry.
      rewrite (eval_linear c 1 _ (w x) (fun y => eval (fun x => w x y) p)); intros; ring.
  Qed.
End Extension.

Global Hint Rewrite @eval_nil @eval_cons @eval_app @eval_scale @eval_extend : eval.
