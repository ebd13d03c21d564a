(** The orders that a certificate can name are monomial orders and module orders. *)
From Gbcert Require Export Claims WellOrders.

(** * Comparisons that may find distinct things equal, and so can be chained *)
Definition coherent {X} (f : X -> X -> comparison) :=
  (forall x y, f y x = CompOpp (f x y)) /\
  (forall x y z, match f x y, f y z with
                 | Eq, c | c, Eq => f x z = c
                 | Lt, Lt => f x z = Lt
                 | Gt, Gt => f x z = Gt
                 | _, _ => True
                 end).

Lemma coherent_chain {X} (f g : X -> X -> comparison) :
  coherent f -> coherent g -> coherent (fun x y => f x y or_else g x y).
Proof.
  intros [Hf Hf'] [Hg Hg']. split.
  - intros x y. rewrite (Hf x y), (Hg x y). now destruct (f x y).
  - intros x y z. specialize (Hf' x y z). specialize (Hg' x y z).
    destruct (f x y), (f y z); rewrite ?Hf'; auto; destruct (g x y), (g y z); auto.
Qed.

Lemma coherent_key {X Y} (f : Y -> Y -> comparison) (key : X -> Y) :
  coherent f -> coherent (fun x y => f (key x) (key y)).
Proof. intros [H H']. split; intros; [apply H|apply H']. Qed.

Lemma coherent_Z : coherent Z.compare.
Proof.
  split; [apply Z.compare_antisym|]. intros x y z.
  destruct (Z.compare_spec x y), (Z.compare_spec y z), (Z.compare_spec x z); auto; lia.
Qed.

Lemma coherent_N : coherent N.compare.
Proof.
  split; [apply N.compare_antisym|]. intros x y z.
  destruct (N.compare_spec x y), (N.compare_spec y z), (N.compare_spec x z); auto; lia.
Qed.

Lemma coherent_N_reversed : coherent (fun x y => N.compare y x).
Proof.
  split; [intros; apply N.compare_antisym|]. intros x y z.
  destruct (N.compare_spec y x), (N.compare_spec z y), (N.compare_spec z x); auto; lia.
Qed.

Lemma chain_equal c d : (c or_else d) = Eq <-> c = Eq /\ d = Eq.
Proof. destruct c; intuition congruence. Qed.

Lemma coherent_total {X} (f : comparable X) :
  coherent f -> (forall x y, f x y = Eq -> x = y) -> total_order X.
Proof.
  intros [Hopposite Hchain] Hequal. split; unfold less, compare; [|assumption|].
  - split; [auto|intros <-]. specialize (Hopposite x x). now destruct (f x x).
  - intros x y z Hxy Hyz. specialize (Hchain x y z). now rewrite Hxy, Hyz in Hchain.
Qed.

(** * Monomial orders *)
Lemma coherent_lex n : coherent (lex n).
Proof.
  induction n as [|n IH]; [now split|].
  exact (coherent_chain _ _ (coherent_key _ fst coherent_N) (coherent_key _ snd IH)).
Qed.

Lemma coherent_revlex n : coherent (revlex n).
Proof.
  induction n as [|n IH]; [now split|].
  exact (coherent_chain _ _ (coherent_key _ snd IH) (coherent_key _ fst coherent_N_reversed)).
Qed.

Lemma lex_equal n s t : lex n s t = Eq -> s = t.
Proof.
  induction n as [|n IH]; destruct s, t; [auto|]. cbn.
  now intros [->%N.compare_eq ->%IH]%chain_equal.
Qed.

Lemma revlex_equal n s t : revlex n s t = Eq -> s = t.
Proof.
  induction n as [|n IH]; destruct s, t; [auto|]. cbn.
  now intros [->%IH ->%N.compare_eq]%chain_equal.
Qed.

Lemma compare_add_left (m a b : N) : (m + a ?= m + b)%N = (a ?= b)%N.
Proof. destruct (N.compare_spec a b), (N.compare_spec (m + a) (m + b)); auto; lia. Qed.

Lemma lex_times n m s t : lex n (pointwise N.add n m s) (pointwise N.add n m t) = lex n s t.
Proof. induction n as [|n IH]; cbn; now rewrite ?compare_add_left, ?IH. Qed.

Lemma revlex_times n m s t :
  revlex n (pointwise N.add n m s) (pointwise N.add n m t) = revlex n s t.
Proof. induction n as [|n IH]; cbn; now rewrite ?compare_add_left, ?IH. Qed.

Lemma degree_times n s t : degree n (pointwise N.add n s t) = (degree n s + degree n t)%N.
Proof. induction n as [|n IH]; cbn; rewrite ?IH; lia. Qed.

Lemma weight_times n row s t :
  weight n row (pointwise N.add n s t) = (weight n row s + weight n row t)%Z.
Proof. revert row. induction n as [|n IH]; intros [|w row]; cbn; rewrite ?IH; lia. Qed.

Lemma pointwise_zeros n s : pointwise N.add n (zeros n) s = s.
Proof. induction n as [|n IH]; destruct s; cbn; now rewrite ?IH. Qed.

Lemma degree_power n i : i < n -> degree n (variable_power n i 1) = 1%N.
Proof.
  revert i. induction n as [|n IH]; intros [|i] Hi; cbn -[N.add]; try lia.
  - pose proof (degree_times n (zeros n) (zeros n)) as H. rewrite pointwise_zeros in H. lia.
  - rewrite IH; lia.
Qed.

Lemma split_off_variable n s :
  s = zeros n \/ exists i t, i < n /\ s = pointwise N.add n (variable_power n i 1) t.
Proof.
  induction n as [|n IH]; [destruct s; now left|]. destruct s as [e s].
  destruct (N.eq_dec e 0) as [->|Hpositive].
  - destruct (IH s) as [->|(i & t & Hi & ->)]; [now left|right].
    exists (S i), (0%N, t). split; [lia|reflexivity].
  - right. exists 0, (N.pred e, s). split; [lia|]. cbn -[N.add].
    rewrite pointwise_zeros. f_equal. lia.
Qed.

Section MonomialOrders.
  Context {vars : variables}.
  Variables (rows : list (list Z)) (name : order_name).

  Lemma coherent_order_by : coherent (order_by rows name).
  Proof.
    pose proof (coherent_key _ (degree variable_count) coherent_N) as Hdegree.
    induction rows as [|row rest IH]; [destruct name|].
    - apply coherent_lex.
    - exact (coherent_chain _ _ Hdegree (coherent_lex _)).
    - exact (coherent_chain _ _ Hdegree (coherent_revlex _)).
    - exact (coherent_chain _ _ (coherent_key _ (weight _ row) coherent_Z) IH).
  Qed.

  Lemma order_by_equal s t : order_by rows name s t = Eq -> s = t.
  Proof.
    induction rows as [|row rest IH]; [destruct name|]; cbn; rewrite ?chain_equal.
    - apply lex_equal.
    - now intros [_ H%lex_equal].
    - now intros [_ H%revlex_equal].
    - tauto.
  Qed.

  Lemma order_by_times m s t : order_by rows name (m · s) (m · t) = order_by rows name s t.
  Proof.
    unfold times. induction rows as [|row rest IH]; [destruct name|]; cbn.
    1-3: now rewrite ?degree_times, ?compare_add_left, ?lex_times, ?revlex_times.
    now rewrite !weight_times, Z.add_compare_mono_l, IH.
  Qed.

  Let order : comparable monomial := order_by rows name.

  (** This is the format's condition that each column's first non-zero weight be positive. *)
  Definition variables_exceed_unity :=
    forallb (fun i => @lessb _ order unity (variable_power _ i 1)) (seq 0 variable_count).

  Theorem order_by_admissible : variables_exceed_unity = true -> monomial_order order.
  Proof.
    intros Hvariables. pose proof (coherent_total order coherent_order_by order_by_equal) as total.
    assert (Htimes : forall m s t, @less _ order s t -> @less _ order (m · s) (m · t)).
    { intros m s t. unfold less, compare, order. now rewrite order_by_times. }
    split; [assumption..|]. intros s.
    induction s as [s IH] using (induction_ltof1 _ (fun s : monomial => N.to_nat (degree _ s))).
    destruct (split_off_variable _ s) as [->|(i & t & Hi & ->)]; [now right|left].
    apply (@at_most_less_trans _ order total _ t).
    - apply IH. unfold ltof. rewrite degree_times, degree_power by assumption. lia.
    - change (@less _ order t (variable_power _ i 1 · t)).
      rewrite times_comm, <- (times_unity t) at 1. apply Htimes, lessb_iff.
      apply (proj1 (forallb_forall _ _) Hvariables), in_seq. lia.
  Qed.
End MonomialOrders.

(** * Module orders *)
Section ModuleOrders.
  Context {vars : variables}.

  Definition suits (rows : list (list Z)) (ties : order_name) (name : module_order_name) :=
    match name, rows, ties with
    | Dpot, [], (Deglex | Grevlex) => true
    | Dpot, _, _ => false
    | _, _, _ => true
    end.

  Variables (rows : list (list Z)) (ties : order_name).
  Variables (name : module_order_name) (heads : list monomial).
  Let term_order : comparable module_term := module_order_by (order_by rows ties) name heads.

  Lemma coherent_module_order : coherent term_order.
  Proof.
    set (head (u : module_term) := fst u · entry unity heads (snd u)).
    pose proof (coherent_key _ (snd : module_term -> N) coherent_N) as Hposition.
    pose proof (coherent_key _ (fst : module_term -> _) (coherent_order_by rows ties)) as Hmonomial.
    pose proof (coherent_key _ head (coherent_order_by rows ties)) as Hhead.
    pose proof (coherent_key _ (fun u => degree _ (head u)) coherent_N) as Hdegree.
    unfold term_order. destruct name.
    - exact (coherent_chain _ _ Hposition Hmonomial).
    - exact (coherent_chain _ _ Hmonomial Hposition).
    - exact (coherent_chain _ _ Hhead Hposition).
    - exact (coherent_chain _ _ Hdegree (coherent_chain _ _ Hposition Hmonomial)).
  Qed.

  Lemma module_order_equal u v : term_order u v = Eq -> u = v.
  Proof.
    destruct u as [s i], v as [t j]. unfold term_order.
    destruct name; cbn; rewrite !chain_equal, !N.compare_eq_iff.
    - now intros [-> ->%order_by_equal].
    - now intros [->%order_by_equal ->].
    - intros [H%order_by_equal ->]. f_equal. by_exponents.
    - now intros (_ & -> & ->%order_by_equal).
  Qed.

  Lemma module_order_times m u v : term_order (m • u) (m • v) = term_order u v.
  Proof.
    unfold term_order.
    destruct name; cbn; unfold compare; rewrite ?times_assoc, ?order_by_times; auto.
    unfold times at 1 3. now rewrite !degree_times, compare_add_left.
  Qed.

  Theorem module_order_by_compatible :
    suits rows ties name = true -> @module_order _ (order_by rows ties) term_order.
  Proof.
    intros Hsuits. split; unfold less, compare.
    - exact (coherent_total term_order coherent_module_order module_order_equal).
    - intros m u v. now rewrite module_order_times.
    - intros s t [m i] Hless. unfold term_order, module_order_by, compare. cbn [term_times fst snd].
      rewrite N.compare_refl, !times_assoc, !(times_comm s), !(times_comm t), !order_by_times,
        Hless.
      destruct name; auto. unfold times. rewrite !(degree_times _ _ s), !(degree_times _ _ t).
      rewrite compare_add_left.
      destruct rows, ties; try discriminate; cbn in Hless;
        now destruct (degree _ s ?= degree _ t)%N.
  Qed.
End ModuleOrders.
