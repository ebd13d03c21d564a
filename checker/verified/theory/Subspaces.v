(** Subspaces of polynomials, and being alike: equal up to a unit factor, modulo a subspace.
    Division, S-polynomials and signatures are all stated by that one relation. *)
From Gbcert Require Export Sums WellOrders.

Section Subspaces.
  Context {K : field} {vars : variables}.
  Add Field scalars : field_axioms.
  Implicit Types (p q r : polynomial) (V W : polynomial -> Prop).

  Lemma eval_shift w s p : eval w (shift s p) = eval (fun t => w (s · t)) p.
  Proof. unfold shift. induction p as [|[c t] p IH]; cbn; now rewrite ?IH. Qed.

  Lemma shift_shift s t p : shift s (shift t p) = shift (s · t) p.
  Proof. unfold shift. rewrite map_map. apply map_ext. intros [c m]. now rewrite times_assoc. Qed.

  Lemma shift_unity p : shift unity p = p.
  Proof. rewrite <- map_id. apply map_ext. intros [c m]. now rewrite unity_times. Qed.

  Lemma eval_product w p q : eval w (product p q) = eval (fun s => eval (fun t => w (s · t)) q) p.
  Proof. unfold product. rewrite eval_extend. apply eval_ext. intros s. apply eval_shift. Qed.

  Lemma product_comm p q : product p q ≡ product q p.
  Proof.
    apply same_iff. intros w. rewrite !eval_product, eval_swap.
    apply eval_ext. intros s. apply eval_ext. intros t. now rewrite times_comm.
  Qed.

  Class subspace V : Prop := {
    subspace_nil : V [];
    subspace_combination a b p q r :
      V p -> V q -> (forall w, eval w r = a * eval w p + b * eval w q) -> V r }.

  Definition alike V p q :=
    exists c r, c <> 0 /\ V r /\ forall w, eval w p = c * eval w q + eval w r.

  Lemma alike_weaken V W p q : (forall r, V r -> W r) -> alike V p q -> alike W p q.
  Proof. intros H (c & r & Hc & Hr & E). exists c, r. auto. Qed.

  Lemma alike_shift V W s p q :
    (forall r, V r -> W (shift s r)) -> alike V p q -> alike W (shift s p) (shift s q).
  Proof.
    intros H (c & r & Hc & Hr & E). exists c, (shift s r). repeat split; auto.
    intros w. now rewrite !eval_shift.
  Qed.

  Definition null p := p ≡ [].

  Global Instance null_subspace : subspace null.
  Proof.
    split; [easy|]. intros a b p q r Hp Hq E. apply same_iff. intros w.
    rewrite E, (same_eval _ _ Hp), (same_eval _ _ Hq). cbn. ring.
  Qed.

  Global Instance support_subspace (P : monomial -> Prop) :
    subspace (fun p => forall m, occurs m p -> P m).
  Proof.
    split; [now intros m []|].
    intros a b p q r Hp Hq E m [Hm|Hm]%(occurs_combination _ _ _ _ _ _ E); auto.
  Qed.

  Context {V : polynomial -> Prop} {closed : subspace V}.

  Lemma subspace_scaled c p r : V p -> (forall w, eval w r = c * eval w p) -> V r.
  Proof. intros Hp E. apply (subspace_combination c 0 p p); auto. intros w. rewrite E. ring. Qed.

  Lemma subspace_same p r : V p -> r ≡ p -> V r.
  Proof.
    intros Hp E. apply (subspace_scaled 1 p); auto. intros w. rewrite (same_eval _ _ E). ring.
  Qed.

  Lemma subspace_null p : null p -> V p.
  Proof. apply subspace_same, subspace_nil. Qed.

  Lemma subspace_scale c p : V p -> V (scale c p).
  Proof. intros Hp. apply (subspace_scaled c p); auto using eval_scale. Qed.

  Lemma subspace_app p q : V p -> V q -> V (p ++ q).
  Proof.
    intros Hp Hq. apply (subspace_combination 1 1 p q); auto. intros w. rewrite eval_app. ring.
  Qed.

  Lemma subspace_flat_map {A} (f : A -> polynomial) items :
    (forall a, In a items -> V (f a)) -> V (flat_map f items).
  Proof.
    induction items as [|a items IH]; cbn; intros H; [apply subspace_nil|apply subspace_app; auto].
  Qed.

  Lemma subspace_extend {X} (f : X -> polynomial) v :
    (forall x, occurs x v -> V (f x)) -> V (extend f v).
  Proof.
    intros H. set (g x := if excluded_middle_informative (occurs x v) then f x else []).
    apply (subspace_same (extend g v)).
    - apply subspace_flat_map. intros [c x] _. apply subspace_scale. unfold g.
      destruct excluded_middle_informative; auto using subspace_nil.
    - apply same_iff. intros w. rewrite !eval_extend. apply eval_agree. intros x Hx. unfold g.
      now destruct excluded_middle_informative.
  Qed.

  Lemma alike_scaled c p q : c <> 0 -> (forall w, eval w p = c * eval w q) -> alike V p q.
  Proof.
    intros Hc E. exists c, []. repeat split; auto using subspace_nil.
    intros w. rewrite E. cbn. ring.
  Qed.

  Lemma alike_same p q : p ≡ q -> alike V p q.
  Proof. intros E. apply (alike_scaled 1); auto. intros w. rewrite (same_eval _ _ E). ring. Qed.

  Lemma alike_refl p : alike V p p.
  Proof. now apply alike_same. Qed.

  Lemma alike_sym p q : alike V p q -> alike V q p.
  Proof.
    intros (c & r & Hc & Hr & E). exists (1 / c), (scale (- (1 / c)) r).
    repeat split; auto using subspace_scale. intros w. rewrite eval_scale, E. now field.
  Qed.

  Lemma alike_trans p q r : alike V p q -> alike V q r -> alike V p r.
  Proof.
    intros (c & x & Hc & Hx & E) (d & y & Hd & Hy & E'). exists (c * d), (x ++ scale c y).
    repeat split; auto using subspace_scale, subspace_app.
    intros w. rewrite eval_app, eval_scale, E, E'. ring.
  Qed.

  Lemma alike_member p q : alike V p q -> V q -> V p.
  Proof.
    intros (c & r & _ & Hr & E) Hq. apply (subspace_combination c 1 q r); auto.
    intros w. rewrite E. ring.
  Qed.

  Lemma alike_app p q r : alike V p q -> V r -> alike V (p ++ r) q.
  Proof.
    intros H Hr. apply alike_trans with p; [|assumption].
    exists 1, r. repeat split; auto. intros w. rewrite eval_app. ring.
  Qed.

  (** Where only the leading term of [v] maps outside V, it decides the image. *)
  Lemma alike_extend {X} {order : comparable X} (f : X -> polynomial) v x :
    leads x v -> (forall y, occurs y v -> y ≺ x -> V (f y)) -> alike V (extend f v) (f x).
  Proof.
    intros [Hx Hgreatest] Hlower.
    set (g y := if excluded_middle_informative (y = x) then [] else f y).
    exists (coefficient v x), (extend g v). repeat split; [assumption| |].
    - apply subspace_extend. intros y Hy. unfold g.
      destruct excluded_middle_informative; [apply subspace_nil|].
      destruct (Hgreatest y Hy); [auto|contradiction].
    - intros w. rewrite !eval_extend, (eval_without x). f_equal. apply eval_ext. intros y.
      unfold without, g. now destruct excluded_middle_informative.
  Qed.
End Subspaces.

Section Shifted.
  Context {K : field} {vars : variables}.

  Global Instance shifted_subspace V s : subspace V -> subspace (fun p => V (shift s p)).
  Proof.
    intros closed. split; [apply closed|]. intros a b p q r Hp Hq E.
    apply (subspace_combination a b _ _ _ Hp Hq). intros w. now rewrite !eval_shift.
  Qed.
End Shifted.
