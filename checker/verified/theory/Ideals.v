(** The ideal of F is the least subspace with all multiples of F by monomials. *)
From Gbcert Require Export Subspaces.

Section Ideals.
  Context {K : field} {vars : variables}.
  Add Field scalars : field_axioms.
  Implicit Types (F G : list polynomial) (p q : polynomial).

  Lemma ideal_least F V {closed : subspace V} p :
    (forall s f, In f F -> V (shift s f)) -> ideal F p -> V p.
  Proof.
    intros H (summands & Hincl & E). eapply subspace_same; [|exact E].
    apply subspace_flat_map. intros [q f] Hin%(in_map snd). apply subspace_extend. auto.
  Qed.

  Lemma eval_scaled_summands w c summands :
    eval w (flat_map (fun '(q, f) => product q f) (map (fun '(q, f) => (scale c q, f)) summands)) =
    c * eval w (flat_map (fun '(q, f) => product q f) summands).
  Proof.
    induction summands as [|[q f] rest IH]; cbn [map flat_map].
    - cbn. ring.
    - rewrite !eval_app, IH, !eval_product, eval_scale. ring.
  Qed.

  Global Instance ideal_subspace F : subspace (ideal F).
  Proof.
    split; [now exists []|]. intros a b p q r (left & Hleft & Ep) (right & Hright & Eq) E.
    exists (map (fun '(q, f) => (scale a q, f)) left ++ map (fun '(q, f) => (scale b q, f)) right).
    split.
    - rewrite map_app, !map_map. apply incl_app; erewrite map_ext; eauto; now intros [].
    - apply same_iff. intros w. rewrite flat_map_app, eval_app, !eval_scaled_summands.
      now rewrite E, (same_eval _ _ Ep), (same_eval _ _ Eq).
  Qed.

  Lemma ideal_multiple F s f : In f F -> ideal F (shift s f).
  Proof.
    intros Hf. exists [([(1, s)], f)]. split; [now intros g [<-|[]]|].
    apply same_iff. intros w. cbn [flat_map]. rewrite eval_app, eval_product, eval_shift. cbn. ring.
  Qed.

  Lemma ideal_generator F f : In f F -> ideal F f.
  Proof. intros Hf. rewrite <- shift_unity. now apply ideal_multiple. Qed.

  Lemma ideal_shift F s p : ideal F p -> ideal F (shift s p).
  Proof.
    apply (ideal_least F (fun p => ideal F (shift s p))). intros t f Hf.
    rewrite shift_shift. now apply ideal_multiple.
  Qed.

  Lemma ideal_product F q p : ideal F p -> ideal F (product q p).
  Proof. intros Hp. apply subspace_extend. auto using ideal_shift. Qed.

  Lemma ideal_subset F G p : (forall f, In f F -> ideal G f) -> ideal F p -> ideal G p.
  Proof. intros H. apply (ideal_least F (ideal G)). auto using ideal_shift. Qed.
End Ideals.
