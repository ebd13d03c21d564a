(** Total orders, and Dickson's argument that makes one a well-order. *)
From Gbcert Require Export Fields.

(** Any strict order has a maximal item among those of a list that satisfy [P]. *)
Lemma maximal_item {A} (R : A -> A -> Prop) (P : A -> Prop) (items : list A) :
  (forall x, ~ R x x) -> (forall x y z, R x y -> R y z -> R x z) ->
  (exists x, In x items /\ P x) ->
  exists x, In x items /\ P x /\ forall y, In y items -> P y -> ~ R x y.
Proof.
  intros Hirreflexive Htransitive. induction items as [|a items IH]; intros (x & Hx & HPx).
  - destruct Hx.
  - destruct (classic (exists x, In x items /\ P x)) as [Hsome|Hnone].
    + destruct (IH Hsome) as (m & Hm & HPm & Hmaximal).
      destruct (classic (P a /\ R m a)) as [[HPa Hma]|Hnot].
      * exists a. repeat split; [now left|assumption|].
        intros y [<-|Hy] HPy Hay; [eapply Hirreflexive|eapply Hmaximal]; eauto.
      * exists m. repeat split; [now right|assumption|].
        intros y [<-|Hy] HPy; [tauto|auto].
    + destruct Hx as [<-|Hx]; [|exfalso; eauto].
      exists a. repeat split; [now left|assumption|].
      intros y [<-|Hy] HPy; [auto|exfalso; eauto].
Qed.

Section TotalOrders.
  Context {X : Type} {order : comparable X} {total : total_order X}.
  Implicit Types x y z : X.

  Lemma compare_cases x y : CompareSpec (x = y) (x ≺ y) (y ≺ x) (compare x y).
  Proof.
    destruct (compare x y) eqn:E; constructor.
    - now apply compare_equal.
    - exact E.
    - unfold less. now rewrite compare_opposite, E.
  Qed.

  Lemma less_irreflexive x : ~ x ≺ x.
  Proof. unfold less. now rewrite (proj2 (compare_equal x x)). Qed.

  Lemma at_most_refl x : x ≼ x.
  Proof. now right. Qed.

  Lemma less_at_most x y : x ≺ y -> x ≼ y.
  Proof. now left. Qed.

  Lemma at_most_less_trans x y z : x ≼ y -> y ≺ z -> x ≺ z.
  Proof. intros [H| ->]; [now apply less_transitive|auto]. Qed.

  Lemma less_at_most_trans x y z : x ≺ y -> y ≼ z -> x ≺ z.
  Proof. intros H [H'| <-]; [now apply less_transitive with y|auto]. Qed.

  Lemma at_most_trans x y z : x ≼ y -> y ≼ z -> x ≼ z.
  Proof. intros H [H'| <-]; [left; now apply at_most_less_trans with y|auto]. Qed.

  Lemma not_less x y : ~ y ≺ x <-> x ≼ y.
  Proof.
    split.
    - unfold at_most. destruct (compare_cases x y); tauto.
    - intros H H'. apply (less_irreflexive x). now apply at_most_less_trans with y.
  Qed.

  Lemma at_most_antisym x y : x ≼ y -> y ≼ x -> x = y.
  Proof. intros [H|H] H'%not_less; tauto. Qed.

  Definition lessb x y := match compare x y with Lt => true | _ => false end.
  Definition equalb x y := match compare x y with Eq => true | _ => false end.

  Lemma lessb_iff x y : lessb x y = true <-> x ≺ y.
  Proof. unfold lessb, less. now destruct (compare x y). Qed.

  Lemma equalb_iff x y : equalb x y = true <-> x = y.
  Proof. rewrite <- compare_equal. unfold equalb. now destruct (compare x y). Qed.

  (** * Dickson's argument *)

  Definition bottomless (S : X -> Prop) :=
    (exists x, S x) /\ forall x, S x -> exists y, S y /\ y ≺ x.

  Lemma least_measure (measure : X -> N) (S : X -> Prop) x :
    S x -> exists z, S z /\ forall y, S y -> (measure z <= measure y)%N.
  Proof.
    induction x as [x IH]
      using (well_founded_ind (Wf_nat.well_founded_ltof _ (fun x => N.to_nat (measure x)))).
    intros Hx.
    destruct (classic (exists y, S y /\ (measure y < measure x)%N)) as [(y & Hy & Hless)|Hnone].
    - apply (IH y); [unfold Wf_nat.ltof; lia|assumption].
    - exists x. split; [assumption|]. intros y Hy. apply N.nlt_ge. eauto.
  Qed.

  (** Keep the points below which the measure never drops: they have no least point either. *)
  Lemma descent_that_grows (measures : list (X -> N)) S :
    bottomless S ->
    exists x y, S x /\ S y /\ y ≺ x /\ forall f, In f measures -> (f x <= f y)%N.
  Proof.
    revert S. induction measures as [|f measures IH]; intros S [[x Hx] Hdescends].
    - destruct (Hdescends x Hx) as (y & Hy & Hless). now exists x, y.
    - set (kept x := S x /\ forall y, S y -> y ≺ x -> (f x <= f y)%N).
      assert (Hkept : forall x, S x -> exists z, kept z /\ z ≺ x).
      { intros a (b & Hb)%Hdescends.
        destruct (least_measure f (fun y => S y /\ y ≺ a) b Hb) as (z & [Hz Hza] & Hleast).
        exists z. repeat split; eauto using less_transitive. }
      destruct (IH kept) as (a & b & [Ha Hgrows] & [Hb _] & Hless & Hall).
      + split; [destruct (Hkept x Hx) as (z & Hz & _); eauto|].
        intros a [Ha _]. auto.
      + exists a, b. repeat split; auto. intros g [<-|Hg]; auto.
  Qed.

  Theorem induction_by_measures (valid P : X -> Prop) (measures : list (X -> N)) :
    (forall x y, valid x -> valid y -> (forall f, In f measures -> (f x <= f y)%N) -> x ≼ y) ->
    (forall x, valid x -> (forall y, valid y -> y ≺ x -> P y) -> P x) ->
    forall x, valid x -> P x.
  Proof.
    intros Hmeasures Hstep x Hx. apply NNPP. intros Hfails.
    destruct (descent_that_grows measures (fun x => valid x /\ ~ P x))
      as (a & b & [Ha _] & [Hb _] & Hless & Hgrows).
    - split; [eauto|]. intros a [Ha HPa]. apply NNPP. intros Hnone.
      apply HPa, Hstep; [assumption|]. intros b Hb Hless. apply NNPP.
      intros HPb. apply Hnone. eauto.
    - revert Hless. apply not_less. auto.
  Qed.
End TotalOrders.

Global Hint Resolve at_most_refl less_at_most : core.
