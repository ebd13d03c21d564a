(** The format's section "Module representations": a bound on the signature of each line, found
    without expanding the steps. *)
From Gbcert Require Export Identity Table Signatures.

Section Program.
  Context {vars : variables} {order : comparable monomial} {term_order : comparable module_term}.
  Variable modulus : Z.

  Inductive bound := NoSummand | Bounded (u : module_term) (exact : bool) | Unbounded.

  Definition bound_times (s : monomial) (b : bound) :=
    match b with Bounded u exact => Bounded (s • u) exact | _ => b end.

  (** Equal signatures may cancel. *)
  Definition bound_plus (a b : bound) :=
    match a, b with
    | NoSummand, other | other, NoSummand => other
    | Bounded u _, Bounded v _ =>
        match compare u v with Gt => a | Lt => b | Eq => Bounded u false end
    | _, _ => Unbounded
    end.

  Definition summand_bound (bounds : table bound) '((id, q) : N * written) :=
    let cofactor := numerator (fraction_of modulus q) in
    if is_zero cofactor then NoSummand else bound_times (leading cofactor) (lookup bounds id).

  Definition sum_bound bounds cofactors :=
    fold_right bound_plus NoSummand (map (summand_bound bounds) cofactors).

  (** A generator keeps the bound that it has. *)
  Definition add_step (bounds : table bound) '((id, cofactors) : N * list (N * written)) :=
    match lookup bounds id, sum_bound bounds cofactors with
    | Unbounded, Bounded u exact => store id (Bounded u exact) bounds
    | _, _ => bounds
    end.

  Definition add_generator (bounds : table bound) '((i, id) : N * N) :=
    store id (Bounded (unity, i) true) bounds.

  Definition bounds_of (generators : list N) (derivations : list (N * list (N * written))) :=
    fold_left add_step derivations
      (fold_left add_generator (numbered 0 generators) (empty_table Unbounded)).

  Definition is_exactly (b : bound) (u : module_term) :=
    match b with Bounded v true => equalb v u | _ => false end.
End Program.

Lemma fold_left_invariant {A B} (P : A -> Prop) (f : A -> B -> A) items :
  (forall a b, In b items -> P a -> P (f a b)) -> forall a, P a -> P (fold_left f items a).
Proof. induction items; cbn; auto 6. Qed.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {term_order : comparable module_term} {compatible : module_order term_order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.
  Variables (meant : N -> polynomial) (generators : list N).
  Let h := map meant generators.

  Definition bounds (b : bound) (p : polynomial) :=
    match b with
    | NoSummand => null p
    | Bounded u true => signed_by h u p
    | Bounded u false => up_to (image_at h) u p
    | Unbounded => True
    end.

  Lemma bounds_up_to u exact p : bounds (Bounded u exact) p -> up_to (image_at h) u p.
  Proof. destruct exact; [apply signed_up_to|auto]. Qed.

  Lemma bounds_alike u exact p q :
    alike (below (image_at h) u) p q -> bounds (Bounded u exact) q -> bounds (Bounded u exact) p.
  Proof.
    intros H. destruct exact; [now apply signed_alike|]. apply (alike_member (V := up_to _ u)).
    revert H. apply alike_weaken, below_up_to.
  Qed.

  Lemma bounds_same b p q : p ≡ q -> bounds b q -> bounds b p.
  Proof.
    intros E. destruct b; [|now apply bounds_alike, alike_same|auto].
    intros H. now apply (subspace_same (V := null) q).
  Qed.

  Lemma bounds_plus a b p q : bounds a p -> bounds b q -> bounds (bound_plus a b) (p ++ q).
  Proof.
    assert (Hswap : p ++ q ≡ q ++ p) by (apply same_iff; intros w; rewrite !eval_app; ring).
    assert (Hnull : forall r z : polynomial, null z -> z ++ r ≡ r).
    { intros r z Hz. apply same_iff. intros w. rewrite eval_app, (same_eval _ _ Hz). cbn. ring. }
    intros Hp Hq. destruct a as [|u e|]; [now apply (bounds_same b _ q); auto| |now destruct b].
    destruct b as [|v f|]; cbn [bound_plus];
      [|destruct (compare_cases u v) as [<-|Hless|Hless]|easy].
    - apply (bounds_same _ _ _ Hswap), (bounds_same _ _ p); auto.
    - apply (subspace_app (V := up_to _ u)); eauto using bounds_up_to.
    - apply (bounds_same _ _ _ Hswap), (bounds_alike _ _ _ q); [|assumption].
      apply alike_app; [apply alike_refl|]. apply (up_to_below _ _ _ _ Hless).
      eauto using bounds_up_to.
    - apply (bounds_alike _ _ _ p); [|assumption].
      apply alike_app; [apply alike_refl|]. apply (up_to_below _ _ _ _ Hless).
      eauto using bounds_up_to.
  Qed.

  Lemma bounds_product s q b p : leads s q -> bounds b p -> bounds (bound_times s b) (product q p).
  Proof.
    intros Hleads Hp. destruct b as [|u exact|]; cbn [bound_times]; [| |easy].
    - apply (subspace_extend (V := null)). intros t _. apply same_iff. intros w.
      now rewrite eval_shift, (same_eval _ _ Hp).
    - apply (bounds_alike _ _ _ (shift s p)).
      + apply (alike_extend (fun t => shift t p)); [assumption|]. intros t _ Hless.
        apply (up_to_below _ (t • u)); [now apply less_term_factor|].
        eauto using up_to_shift, bounds_up_to.
      + destruct exact; [now apply signed_shift|now apply up_to_shift].
  Qed.

  Lemma is_exactly_sound b u p : is_exactly b u = true -> bounds b p -> has_signature h p u.
  Proof. destruct b as [|v [|]|]; try easy. intros ->%equalb_iff. apply has_signature_iff. Qed.

  Definition all_bounded (t : table bound) := forall id, bounds (lookup t id) (meant id).

  Lemma store_bounded t id b : all_bounded t -> bounds b (meant id) -> all_bounded (store id b t).
  Proof. intros Ht Hb other. rewrite lookup_store. now destruct (N.eqb_spec other id) as [->|]. Qed.

  Lemma sum_bound_sound t cofactors :
    all_bounded t -> all_defined (modulus := modulus) cofactors ->
    bounds (sum_bound modulus t cofactors) (combination meant cofactors).
  Proof.
    intros Ht. induction cofactors as [|[id q] rest IH]; intros Hdefined; [easy|].
    apply bounds_plus; [|apply IH; intros ? ? ?; eapply Hdefined; right; eassumption].
    pose proof (denotes_stands_for _ _
      (fraction_of_denotes Hmodulus q (Hdefined id q (or_introl eq_refl)))) as Hq.
    cbn [summand_bound]. destruct is_zero eqn:Hzero.
    - apply (stands_for_zero _ _ Hq) in Hzero. apply same_iff. intros w.
      now rewrite eval_product, (same_eval _ _ Hzero).
    - apply bounds_product; [now apply stands_for_leads|apply Ht].
  Qed.

  Lemma generator_signed i id :
    In (i, id) (numbered 0 generators) -> signed_by h (unity, i) (meant id).
  Proof.
    intros [[_ Hi] <-]%(numbered_entry 0%N). split; [unfold in_module, h; now rewrite map_length|].
    unfold image, h. cbn [fst snd]. rewrite shift_unity, N.sub_0_r.
    rewrite (entry_default [] (meant 0%N)), entry_map by now rewrite map_length. apply alike_refl.
  Qed.

  Theorem bounds_of_sound derivations :
    (forall id cofactors, In (id, cofactors) derivations ->
       all_defined (modulus := modulus) cofactors /\ meant id ≡ combination meant cofactors) ->
    all_bounded (bounds_of modulus generators derivations).
  Proof.
    intros Hderivations. unfold bounds_of. apply fold_left_invariant; [|apply fold_left_invariant].
    - intros t [id cofactors] [Hdefined E]%Hderivations Ht. cbn [add_step].
      pose proof (bounds_same _ _ _ E (sum_bound_sound t cofactors Ht Hdefined)) as Hsum.
      destruct (lookup t id), sum_bound; auto using store_bounded.
    - intros t [i id] Hsigned%generator_signed Ht. now apply store_bounded.
    - intros id. now rewrite lookup_empty.
  Qed.
End Proofs.
