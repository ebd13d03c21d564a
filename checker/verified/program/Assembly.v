(** From the rules that have passed to the claims. *)
From Gbcert Require Export Check.

Definition all_hold (tasks : list task) := Forall (fun t : task => snd t tt = Holds) tasks.

Lemma run_verified tasks : forall passed rules, run tasks passed = Verified rules -> all_hold tasks.
Proof.
  induction tasks as [|[name test] rest IH]; cbn; intros passed rules H; constructor; cbn;
    destruct (test tt); try easy. exact (IH _ _ H).
Qed.

Lemma all_hold_cons name test rest :
  all_hold ((name, test) :: rest) <-> test tt = Holds /\ all_hold rest.
Proof. apply Forall_cons_iff. Qed.

Lemma all_hold_app front back : all_hold (front ++ back) <-> all_hold front /\ all_hold back.
Proof. apply Forall_app. Qed.

Lemma demand_holds passes : demand passes = Holds <-> passes = true.
Proof. now destruct passes. Qed.

Lemma for_each_holds {A} id (test : A -> bool) items :
  for_each id test items = Holds <-> forallb test items = true.
Proof. unfold for_each. induction items as [|a rest IH]; cbn; [easy|]. now destruct (test a). Qed.

Ltac list_tasks H := rewrite ?all_hold_app, ?all_hold_cons, ?demand_holds, ?for_each_holds in H.

Section Assembly.
  Context {vars : variables} (K : field) (c : certificate).
  Hypothesis Hmodulus : has_characteristic K (characteristic c).
  Hypothesis well_formed : is_well_formed c = true.

  Let modulus := characteristic c.
  Let meant := polynomial_of K c.
  Let F := map (meaning K) (inputs c).
  Local Instance order : comparable monomial := named_order c.
  Let fractions := map (fraction_of modulus) (written_lines c).
  Let line := lookup (line_table c fractions).

  Local Instance admissible : monomial_order order.
  Proof.
    apply order_by_admissible. unfold is_well_formed in well_formed.
    now rewrite !andb_true_iff in well_formed.
  Qed.

  Lemma line_meant id : denotes (line id) (meant id).
  Proof.
    unfold line, line_table, fractions. rewrite lookup_table_of, entry_map.
    apply (fraction_of_denotes Hmodulus). fold (written_lines c).
    destruct (N.lt_ge_cases id (N.of_nat (length (written_lines c)))) as [Hid%(entry_in [])|Hid].
    - revert Hid. apply all_pass. unfold is_well_formed in well_formed.
      now rewrite !andb_true_iff in well_formed.
    - now rewrite entry_beyond.
  Qed.

  Lemma cofactors_defined id cofactors :
    In (id, cofactors) (derivations c) -> all_defined (modulus := modulus) cofactors.
  Proof.
    apply andb_prop in well_formed as [_ H]. intros Hstep%(all_pass _ _ _ H) used q.
    exact (all_pass _ _ (used, q) Hstep).
  Qed.

  Lemma input_meant f : In f F -> exists id, In id (input_ids c) /\ f = meant id.
  Proof.
    intros (p & <- & (id & Hid & <-)%(in_entry []))%in_map_iff. exists id. split.
    - apply (in_map fst _ (id, entry [] (inputs c) id)), (numbered_entry []).
      rewrite N.sub_0_r. split; [lia|reflexivity].
    - unfold meant, polynomial_of. now rewrite entry_app, (proj2 (N.ltb_lt _ _) Hid).
  Qed.

  Hypothesis identities : identity_outcome c fractions = Holds.

  Lemma step_meant id cofactors :
    In (id, cofactors) (derivations c) ->
    meant id ≡ combination meant cofactors /\
    forall used q, In (used, q) cofactors -> (used < id)%N.
  Proof.
    intros Hstep. apply for_each_holds in identities as H.
    apply (all_pass _ _ _ H) in Hstep as Hholds.
    revert Hholds. apply (identity_sound Hmodulus); [|exact (cofactors_defined _ _ Hstep)].
    intros other. destruct (line_meant other) as (_ & Hd & E).
    unfold line, line_table in *. rewrite lookup_table_of in Hd, E.
    rewrite lookup_table_of, entry_map.
    split; [exact Hd|]. intros w. cbn [nest_fraction snd]. rewrite eval_nest. apply E.
  Qed.

  Theorem lines_in_ideal id : ideal F (meant id).
  Proof.
    induction id as [id IH] using (well_founded_ind N.lt_wf_0).
    destruct (N.ltb_spec id (N.of_nat (length (inputs c)))) as [Hinput|Hlater].
    - apply ideal_generator, (in_map (meaning K)). rewrite entry_app.
      destruct N.ltb eqn:E; [now apply entry_in|]. now apply N.ltb_nlt in E.
    - destruct (N.lt_ge_cases id (N.of_nat (length (written_lines c)))) as [Hstep|Hbeyond].
      + edestruct (step_meant id) as [E Hearlier].
        * apply (numbered_entry []). unfold written_lines in Hstep.
          rewrite app_length, map_length in *. split; [lia|reflexivity].
        * eapply subspace_same; [|exact E]. apply subspace_flat_map.
          intros [used q] Hused%Hearlier. auto using ideal_product.
      + unfold meant, polynomial_of. rewrite entry_beyond by assumption. apply subspace_nil.
  Qed.

  Lemma lines_generate_less ids p : ideal (map meant ids) p -> ideal F p.
  Proof. apply ideal_subset. intros f (id & <- & _)%in_map_iff. apply lines_in_ideal. Qed.

  Definition leads_all (ids : list N) :=
    forall p, ideal F p -> ~ p ≡ [] -> exists g, In g (map meant ids) /\ lm g ∣ lm p.

  (** * The proof by Buchberger's criterion *)
  Theorem buchberger_route ids :
    (forall id, In id ids -> ~ meant id ≡ []) ->
    all_hold (buchberger_tasks c line ids) -> leads_all ids.
  Proof.
    intros Hnonzero H. unfold buchberger_tasks in H. list_tasks H.
    destruct H as (Hinputs & Hpairs & _).
    intros p Hp. apply (buchberger_sound Hmodulus line_meant ids Hnonzero Hpairs).
    revert Hp. apply ideal_subset. intros f (id & Hid & ->)%input_meant.
    now apply (reduces_to_zero_sound Hmodulus line_meant), (all_pass _ _ _ Hinputs).
  Qed.

  (** * The proof by signatures *)
  Theorem signature_route ids r :
    all_hold (rewrite_tasks c line (map (at_id line) ids) r) ->
    rewrite_claims K c order r /\ leads_all ids.
  Proof.
    unfold rewrite_tasks, rewrite_claims. fold meant F.
    rewrite <- (map_ext _ _ (lm_meant line_meant)), <- (map_map meant lm).
    set (h := map meant (generators r)).
    set (term_order := module_order_by _ _ _ : comparable module_term).
    change (@map _ signed _ (elements r)) with (map (signed_of (meant := meant)) (elements r)).
    intros H. list_tasks H.
    destruct H as
      [(Hsuits & Hsigned & Hdiffer & Hsyzygies & Hunits & Hpairs & Hgenerators & Hcover & _)
       Hminimal].
    assert (compatible : module_order term_order) by now apply module_order_by_compatible.
    assert (Hbounds :
      all_bounded meant (generators r) (bounds_of modulus (generators r) (derivations c))).
    { apply (bounds_of_sound Hmodulus). intros id cofactors Hstep.
      split; [exact (cofactors_defined _ _ Hstep)|now apply step_meant]. }
    assert (Hcriterion :
      passes_criterion (ranking r) h (map (signed_of (meant := meant)) (elements r))
        (map snd (syzygies r))).
    { apply (rewrite_sound line_meant);
        [now apply (signature_sound line_meant _ _ Hbounds)| |assumption..].
      intros z ([w u] & <- & Hin%(all_pass _ _ _ Hsyzygies))%in_map_iff.
      exact (syzygy_sound line_meant _ _ Hbounds _ _ Hin). }
    pose proof (criterion_gives_rewrite_basis _ _ _ _ Hcriterion) as Hrewrite.
    destruct (rewrite_basis_is_groebner_basis _ _ _ Hrewrite) as [Hmembers Hleading].
    replace (map poly _) with (map meant (map fst (elements r))) in Hmembers, Hleading
      by (rewrite !map_map; apply map_ext; now intros []).
    assert (Hgenerated : forall p, ideal F p -> ideal h p).
    { intros p. apply ideal_subset.
      intros f (id & Hid%(all_pass _ _ _ Hgenerators) & ->)%input_meant.
      apply orb_prop in Hid as [(other & Hin & <-%N.eqb_eq)%existsb_exists|Hzero].
      - now apply ideal_generator, in_map.
      - apply (reduces_to_zero_sound Hmodulus line_meant) in Hzero.
        revert Hzero. apply ideal_subset, Hmembers. }
    split.
    - split; [assumption|]. split; [split; [apply lines_generate_less|apply Hgenerated]|].
      split; [assumption|]. split; [exact (rewrite_basis_is_signature_basis _ _ _ Hrewrite)|].
      split; [exact (criterion_gives_syzygy_basis _ _ _ _ Hcriterion)|].
      intros Hclaimed. rewrite Hclaimed in Hminimal. cbn [only_if] in Hminimal. list_tasks Hminimal.
      now apply (minimal_sound line_meant).
    - intros p Hp%Hgenerated Hnonzero.
      destruct (Hleading p Hp Hnonzero)
        as (e & (id & <- & Hid%(all_pass _ _ _ Hcover))%in_map_iff & Hdivides).
      apply (is_covered_sound line_meant) in Hid as (g & Hg & Hcovers).
      exists g. split; [assumption|by_exponents].
  Qed.

  Theorem basis_claims_hold skip b :
    all_hold (basis_tasks skip c line b) -> basis_claims K c order b.
  Proof.
    intros H. unfold basis_tasks in H. list_tasks H.
    destruct H as ((Hdefined & Hbasis & _) & Hroutes & Hreduced & Hnonmembers).
    assert (Hnonzero : forall id, In id (basis b) -> ~ meant id ≡ []).
    { intros id Hid. now apply (is_nonzero_iff line_meant), (all_pass _ _ _ Hbasis). }
    assert (Hgroebner : groebner_basis (map meant (basis b)) F).
    { split; [intros g (id & <- & Hid)%in_map_iff; auto using lines_in_ideal|].
      destruct (rewriting b) as [r|]; [|now apply buchberger_route].
      apply all_hold_app in Hroutes as [Hrewrite _]. now apply (signature_route _ r). }
    split; [assumption|]. split; [|split].
    - intros Hclaimed. rewrite Hclaimed in Hreduced. cbn [only_if] in Hreduced. list_tasks Hreduced.
      now apply (reduced_sound Hmodulus line_meant).
    - intros p Hp.
      apply (is_outside_sound Hmodulus line_meant _ _ _ Hgroebner (all_pass _ _ _ Hdefined Hp)).
      destruct (nonmembers b); [easy|]. list_tasks Hnonmembers.
      exact (all_pass _ _ _ (proj1 Hnonmembers) Hp).
    - intros r Hr. rewrite Hr in Hroutes. apply all_hold_app in Hroutes as [Hrewrite _].
      now apply (signature_route (basis b)).
  Qed.
End Assembly.
