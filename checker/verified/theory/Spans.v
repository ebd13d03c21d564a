(** The span of generators that stand at ordered levels. For Buchberger's criterion the level of a
    multiple is its leading monomial; for rewrite bases it is its signature. *)
From Gbcert Require Export Subspaces.

Section Spans.
  Context {K : field} {vars : variables} {X : Type} (at_level : X -> polynomial -> Prop).
  Add Field scalars : field_axioms.
  Implicit Types (P Q : X -> Prop) (p q : polynomial).

  (** The least subspace with the generators whose level satisfies [P]. *)
  Definition span P p :=
    forall V, subspace V -> (forall x q, P x -> at_level x q -> V q) -> V p.

  Global Instance span_subspace P : subspace (span P).
  Proof.
    split.
    - intros V closed _. apply subspace_nil.
    - intros a b p q r Hp Hq E V closed H.
      apply (subspace_combination a b p q); [apply Hp|apply Hq|]; assumption.
  Qed.

  Lemma span_generator P x q : P x -> at_level x q -> span P q.
  Proof. intros Hx Hq V _ H. eauto. Qed.

  Lemma span_weaken P Q p : (forall x, P x -> Q x) -> span P p -> span Q p.
  Proof. intros H Hp. apply (Hp _ (span_subspace Q)). eauto using span_generator. Qed.

  Lemma span_shift P Q s p :
    (forall x q, P x -> at_level x q -> span Q (shift s q)) -> span P p -> span Q (shift s p).
  Proof. intros H Hp. now apply (Hp _ (shifted_subspace _ s (span_subspace Q))). Qed.

  Context {order : comparable X} {total : total_order X}.

  Definition below x := span (fun y => y ≺ x).
  Definition up_to x := span (fun y => y ≼ x).

  Global Instance below_subspace x : subspace (below x) := span_subspace _.
  Global Instance up_to_subspace x : subspace (up_to x) := span_subspace _.

  Lemma up_to_below x y p : x ≺ y -> up_to x p -> below y p.
  Proof. intros H. apply span_weaken. intros z Hz. now apply at_most_less_trans with x. Qed.

  Lemma below_up_to x p : below x p -> up_to x p.
  Proof. apply span_weaken. auto. Qed.

  Lemma up_to_weaken x y p : x ≼ y -> up_to x p -> up_to y p.
  Proof. intros H. apply span_weaken. intros z Hz. now apply at_most_trans with x. Qed.

  (** A combination is finite, so it has a top level. *)
  Lemma span_top P p : span P p -> ~ p ≡ [] -> exists x q, P x /\ at_level x q /\ up_to x p.
  Proof.
    intros Hp.
    enough (H : null p \/ exists x q, P x /\ at_level x q /\ up_to x p)
      by (unfold null in H; tauto).
    apply Hp; clear p Hp.
    - split; [now left|]. intros a b p q r Hp Hq E.
      assert (Hcombine : forall V, subspace V -> V p -> V q -> V r)
        by (intros V closed HVp HVq; exact (subspace_combination a b p q r HVp HVq E)).
      destruct Hp as [Hp|(x & g & Hx & Hg & Hp)], Hq as [Hq|(y & g' & Hy & Hg' & Hq)].
      + left. now apply (Hcombine null _).
      + right. exists y, g'. repeat split; auto.
        apply (Hcombine _ _); [now apply subspace_null|auto].
      + right. exists x, g. repeat split; auto.
        apply (Hcombine _ _); [auto|now apply subspace_null].
      + right. destruct (classic (y ≺ x)) as [Hless|Hle%not_less].
        * exists x, g. repeat split; auto. apply (Hcombine _ _); eauto using up_to_weaken.
        * exists y, g'. repeat split; auto. apply (Hcombine _ _); eauto using up_to_weaken.
    - intros x q Hx Hq. right. exists x, q. repeat split; auto. now apply span_generator with x.
  Qed.

  (** If all generators of the top level are alike, one of them can stand for all. *)
  Lemma span_split x top p :
    (forall q, at_level x q -> alike (below x) q top) ->
    up_to x p -> below x p \/ alike (below x) p top.
  Proof.
    intros Halike Hp.
    assert (H : exists c r, below x r /\ forall w, eval w p = c * eval w top + eval w r).
    { apply Hp; clear p Hp.
      - split.
        + exists 0, []. split; [apply subspace_nil|]. intros w. cbn. ring.
        + intros a b p q r (c & p' & Hp & Ep) (d & q' & Hq & Eq) E.
          exists (a * c + b * d), (scale a p' ++ scale b q'). split.
          * apply subspace_app; now apply subspace_scale.
          * intros w. rewrite eval_app, !eval_scale, E, Ep, Eq. ring.
      - intros y q [Hless| ->] Hq.
        + exists 0, q. split; [now apply span_generator with y|]. intros w. ring.
        + destruct (Halike q Hq) as (c & r & _ & H). eauto. }
    destruct H as (c & r & Hr & E). destruct (classic (c = 0)) as [->|Hc].
    - left. apply (subspace_scaled 1 r); [assumption|]. intros w. rewrite E. ring.
    - right. exists c, r. auto.
  Qed.
End Spans.
