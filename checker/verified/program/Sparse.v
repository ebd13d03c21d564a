(** The checker's polynomials: terms in descending order, with integer coefficients that are not
    zero in the field. Working in Z, modulo p or modulo 0, serves every field at once. *)
From Gbcert Require Export Leading.

Section Program.
  Context {vars : variables} {order : comparable monomial} (modulus : Z).

  Definition sparse := list (Z * monomial).

  Definition is_zero (p : sparse) := match p with [] => true | _ => false end.
  Definition leading (p : sparse) := match p with [] => unity | (_, m) :: _ => m end.
  Definition vanishes (c : Z) := Z.eqb (c mod modulus) 0.

  Definition prepend (c : Z) (m : monomial) (rest : sparse) : sparse :=
    let residue := (c mod modulus)%Z in if Z.eqb residue 0 then rest else (residue, m) :: rest.

  Fixpoint plus (p : sparse) : sparse -> sparse :=
    fix plus_p q :=
      match p, q with
      | [], _ => q
      | _, [] => p
      | (c, s) :: p', (d, t) :: q' =>
          match compare s t with
          | Gt => (c, s) :: plus p' q
          | Lt => (d, t) :: plus_p q'
          | Eq => prepend (c + d) s (plus p' q')
          end
      end.

  Fixpoint multiple (c : Z) (s : monomial) (p : sparse) : sparse :=
    match p with
    | [] => []
    | (d, t) :: rest => prepend (c * d) (s · t) (multiple c s rest)
    end.

  (** Merge sort: the runs are the digits of a binary counter. *)
  Fixpoint push (p : sparse) (runs : list sparse) : list sparse :=
    match runs with
    | [] => [p]
    | [] :: rest => p :: rest
    | run :: rest => [] :: push (plus run p) rest
    end.

  Fixpoint collect (terms : list (Z * monomial)) (runs : list sparse) : sparse :=
    match terms with
    | [] => fold_right plus [] runs
    | (c, m) :: rest => collect rest (push (prepend c m []) runs)
    end.
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.
  Implicit Types (p q : sparse) (P : monomial -> Prop).

  Definition value p : polynomial := map (fun '(c, m) => (of_integer c, m)) p.

  Definition within P p := Forall (fun term => P (snd term)) p.

  Fixpoint normal p :=
    match p with
    | [] => True
    | (c, m) :: rest => of_integer c <> 0 /\ within (fun s => s ≺ m) rest /\ normal rest
    end.

  Lemma value_cons w c m p : eval w (value ((c, m) :: p)) = of_integer c * w m + eval w (value p).
  Proof. reflexivity. Qed.

  Lemma vanishes_iff c : vanishes modulus c = true <-> of_integer c = 0.
  Proof. unfold vanishes. now rewrite Z.eqb_eq, (mod_zero_iff Hmodulus). Qed.

  Lemma within_cons P c m p : within P ((c, m) :: p) <-> P m /\ within P p.
  Proof. apply Forall_cons_iff. Qed.

  Lemma within_weaken P P' p : (forall m, P m -> P' m) -> within P p -> within P' p.
  Proof. intros H. apply Forall_impl. auto. Qed.

  Lemma within_occurs P p m : within P p -> occurs m (value p) -> P m.
  Proof.
    intros H Hm%occurs_listed. unfold value in Hm. rewrite map_map in Hm.
    apply in_map_iff in Hm as ([c s] & <- & Hin). exact (proj1 (Forall_forall _ _) H _ Hin).
  Qed.

  Lemma normal_within c m p t :
    normal ((c, m) :: p) -> m ≺ t -> within (fun s => s ≺ t) ((c, m) :: p).
  Proof.
    intros (_ & H & _) Hless. apply within_cons. split; [assumption|].
    revert H. apply within_weaken. eauto using less_transitive.
  Qed.

  Lemma normal_coefficient c m p :
    normal ((c, m) :: p) -> coefficient (value ((c, m) :: p)) m = of_integer c.
  Proof.
    intros (_ & Hlower & _). cbn. destruct excluded_middle_informative; [|contradiction].
    replace (coefficient _ m) with 0; [ring|].
    symmetry. apply NNPP. intros H%(within_occurs _ _ _ Hlower). now apply less_irreflexive in H.
  Qed.

  Lemma normal_leads c m p : normal ((c, m) :: p) -> leads m (value ((c, m) :: p)).
  Proof.
    intros H. split; [unfold occurs; rewrite normal_coefficient; apply H|].
    intros s. apply (within_occurs (fun s => s ≼ m)), within_cons. split; [auto|].
    eapply within_weaken; [|apply H]. auto.
  Qed.

  (** * One term more *)
  Lemma value_prepend w c m p :
    eval w (value (prepend modulus c m p)) = of_integer c * w m + eval w (value p).
  Proof.
    unfold prepend.
    destruct (Z.eqb_spec (c mod modulus) 0) as [->%(mod_zero_iff Hmodulus)|_]; [ring|].
    now rewrite value_cons, (of_integer_mod Hmodulus).
  Qed.

  Lemma within_prepend P c m p : P m -> within P p -> within P (prepend modulus c m p).
  Proof. intros. unfold prepend. destruct Z.eqb; [assumption|now apply within_cons]. Qed.

  Lemma normal_prepend c m p :
    within (fun s => s ≺ m) p -> normal p -> normal (prepend modulus c m p).
  Proof.
    intros. unfold prepend. destruct (Z.eqb_spec (c mod modulus) 0) as [_|Hc]; [assumption|].
    cbn. now rewrite (of_integer_mod Hmodulus), <- (mod_zero_iff Hmodulus).
  Qed.

  (** * Sums *)
  Lemma plus_induction (R : sparse -> sparse -> sparse -> Prop) :
    (forall q, R [] q q) -> (forall p, R p [] p) ->
    (forall c s p d t q r, t ≺ s -> R p ((d, t) :: q) r ->
       R ((c, s) :: p) ((d, t) :: q) ((c, s) :: r)) ->
    (forall c s p d t q r, s ≺ t -> R ((c, s) :: p) q r ->
       R ((c, s) :: p) ((d, t) :: q) ((d, t) :: r)) ->
    (forall c d s p q r, R p q r -> R ((c, s) :: p) ((d, s) :: q) (prepend modulus (c + d) s r)) ->
    forall p q, R p q (plus modulus p q).
  Proof.
    intros Hleft Hright Hgreater Hless Hequal.
    induction p as [|[c s] p IHp]; [intros []; apply Hleft|].
    induction q as [|[d t] q IHq]; [apply Hright|]. cbn. destruct (compare_cases s t); subst; auto.
  Qed.

  Lemma value_plus w p q : eval w (value (plus modulus p q)) = eval w (value p) + eval w (value q).
  Proof.
    apply plus_induction
      with (R := fun p q r => eval w (value r) = eval w (value p) + eval w (value q)).
    1-2: intros; cbn; ring.
    1-2: intros * _ IH; rewrite !value_cons in *; rewrite IH; ring.
    intros * IH. rewrite value_prepend, !value_cons, IH, of_integer_add. ring.
  Qed.

  Lemma plus_keeps p q :
    (forall P, within P p -> within P q -> within P (plus modulus p q)) /\
    (normal p -> normal q -> normal (plus modulus p q)).
  Proof.
    apply plus_induction with (R := fun p q r =>
      (forall P, within P p -> within P q -> within P r) /\
      (normal p -> normal q -> normal r)); auto.
    - intros * Hless [Hwithin Hnormal]. split.
      + intros P [] %within_cons Hq. apply within_cons. auto.
      + intros (Hc & Hlower & Hp) Hq. repeat split; auto using normal_within.
    - intros * Hless [Hwithin Hnormal]. split.
      + intros P Hp [] %within_cons. apply within_cons. auto.
      + intros Hp (Hd & Hlower & Hq). repeat split; auto using normal_within.
    - intros * [Hwithin Hnormal]. split.
      + intros P [] %within_cons [] %within_cons. auto using within_prepend.
      + intros (_ & ? & ?) (_ & ? & ?). auto using normal_prepend.
  Qed.

  Definition within_plus p q := proj1 (plus_keeps p q).
  Definition normal_plus p q := proj2 (plus_keeps p q).

  (** * Multiples *)
  Lemma value_multiple w c s p :
    eval w (value (multiple modulus c s p)) = of_integer c * eval w (shift s (value p)).
  Proof.
    rewrite eval_shift. induction p as [|[d t] p IH]; cbn [multiple]; [cbn; ring|].
    rewrite value_prepend, value_cons, IH, of_integer_mul. ring.
  Qed.

  Lemma within_multiple c s m p :
    within (fun t => t ≺ m) p -> within (fun t => t ≺ s · m) (multiple modulus c s p).
  Proof.
    induction 1 as [|[d t] p Hless _ IH]; [constructor|].
    apply within_prepend; auto using less_times.
  Qed.

  Lemma normal_multiple c s p : normal p -> normal (multiple modulus c s p).
  Proof.
    induction p as [|[d t] p IH]; [auto|]. intros (_ & ? & ?).
    apply normal_prepend; auto using within_multiple.
  Qed.

  (** * Sorting *)
  Lemma value_push w runs : forall p,
    eval w (flat_map value (push modulus p runs)) = eval w (value p) + eval w (flat_map value runs).
  Proof.
    induction runs as [|[|term run] runs IH]; intros p; cbn [push flat_map]; rewrite !eval_app.
    - reflexivity.
    - cbn. ring.
    - rewrite IH, value_plus. change (eval w (value [])) with 0. ring.
  Qed.

  Lemma normal_push runs :
    forall p, normal p -> Forall normal runs -> Forall normal (push modulus p runs).
  Proof.
    induction runs as [|[|term run] runs IH]; intros p Hp; cbn [push]; rewrite !Forall_cons_iff.
    - auto.
    - tauto.
    - intros []. split; [easy|]. apply IH; [apply normal_plus|]; assumption.
  Qed.

  Lemma value_collect w terms : forall runs,
    eval w (value (collect modulus terms runs)) =
    eval w (value terms) + eval w (flat_map value runs).
  Proof.
    induction terms as [|[c m] terms IH]; intros runs; cbn [collect].
    - induction runs as [|run runs IH]; cbn [fold_right flat_map]; [cbn; ring|].
      rewrite value_plus, eval_app, IH. ring.
    - rewrite IH, value_push, value_prepend, value_cons. change (eval w (value [])) with 0. ring.
  Qed.

  Lemma normal_collect terms :
    forall runs, Forall normal runs -> normal (collect modulus terms runs).
  Proof.
    induction terms as [|[c m] terms IH]; intros runs Hruns; cbn [collect].
    - induction Hruns; [easy|now apply normal_plus].
    - apply IH, normal_push; [apply normal_prepend; constructor|assumption].
  Qed.

  (** * A polynomial up to a unit factor, which is all that most rules need *)
  Definition stands_for p (f : polynomial) :=
    normal p /\ exists k, k <> 0 /\ forall w, eval w (value p) = k * eval w f.

  Lemma stands_for_alike V {closed : subspace V} p f : stands_for p f -> alike V (value p) f.
  Proof. intros (_ & k & Hk & E). now apply (alike_scaled k). Qed.

  Lemma stands_for_leads p f : stands_for p f -> is_zero p = false -> leads (leading p) f.
  Proof.
    destruct p as [|[c m] p]; [easy|]. intros H _.
    apply alike_leads with (value ((c, m) :: p)); [|apply normal_leads, H].
    now apply alike_sym, stands_for_alike; [exact _|].
  Qed.

  Lemma stands_for_zero p f : stands_for p f -> is_zero p = true <-> f ≡ [].
  Proof.
    intros H. split.
    - destruct p; [intros _|easy].
      apply (alike_member (V := null) f []); [|easy].
      exact (alike_sym _ _ (stands_for_alike null _ _ H)).
    - destruct (is_zero p) eqn:E; [auto|]. intros Hnull.
      now destruct (leads_nonzero _ _ (stands_for_leads _ _ H E)).
  Qed.

  Lemma stands_for_lm p f : stands_for p f -> lm f = leading p.
  Proof.
    intros H. destruct p as [|term p]; [now apply lm_null, (stands_for_zero [])|].
    now apply leads_lm, stands_for_leads.
  Qed.

  Lemma stands_for_occurs P p f m : stands_for p f -> within P p -> occurs m f -> P m.
  Proof.
    intros (_ & k & Hk & E) Hp Hm. apply (within_occurs _ _ _ Hp).
    unfold occurs in *. rewrite coefficient_eval in *. rewrite E. auto.
  Qed.
End Proofs.
