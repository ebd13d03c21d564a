(** Recursive descent for the grammar. Whatever it reads, the text spells. *)
From Coq Require Import Bool.
From Gbcert Require Export Grammar.

(** Both carry the text that is left. *)
Inductive parsed A := Read (result : A) (rest : text) | Stuck (rest : text).
Arguments Read {A}.
Arguments Stuck {A}.

Notation "'let*' x , rest := p 'in' next" :=
  (match p with Read x rest => next | Stuck place => Stuck place end)
  (at level 200, x name, rest name, right associativity).

Fixpoint split_while (test : N -> bool) (t : text) : text * text :=
  match t with
  | c :: rest =>
      if test c then let (front, back) := split_while test rest in (c :: front, back) else ([], t)
  | [] => ([], [])
  end.

Definition skip_spaces (t : text) := snd (split_while (N.eqb space) t).

Definition after (symbol : N) (t : text) : option text :=
  match skip_spaces t with c :: rest => if N.eqb c symbol then Some rest else None | [] => None end.

Definition read_end {A} (result : A) (t : text) :=
  match skip_spaces t with [] => Read result [] | rest => Stuck rest end.

Definition read_number (t : text) : parsed N :=
  match split_while is_digit (skip_spaces t) with
  | ([], rest) => Stuck rest
  | (digits, rest) => Read (decimal digits) rest
  end.

Definition is_in_name (c : N) :=
  negb (existsb (N.eqb c) [star; caret; plus_sign; minus_sign; space]).

Fixpoint same_text (a b : text) :=
  match a, b with
  | [], [] => true
  | c :: a', d :: b' => N.eqb c d && same_text a' b'
  | _, _ => false
  end.

Fixpoint place_of (name : text) (names : list text) : option nat :=
  match names with
  | [] => None
  | other :: rest => if same_text name other then Some 0 else option_map S (place_of name rest)
  end.

Section Program.
  Context {vars : variables} (names : list text).

  Definition read_variable (t : text) : parsed nat :=
    let (name, rest) := split_while is_in_name (skip_spaces t) in
    match place_of name names with Some i => Read i rest | None => Stuck (skip_spaces t) end.

  Definition read_power (t : text) : parsed monomial :=
    let* i, rest := read_variable t in
    match after caret rest with
    | Some rest => let* e, rest := read_number rest in Read (variable_power _ i e) rest
    | None => Read (variable_power _ i 1) rest
    end.

  (** Each round reads some text, so a copy of the text is fuel enough. *)
  Fixpoint read_powers (fuel t : text) : parsed monomial :=
    let* s, rest := read_power t in
    match after star rest, fuel with
    | Some rest, _ :: fuel => let* m, rest := read_powers fuel rest in Read (s · m) rest
    | _, _ => Read s rest
    end.

  Definition read_factor (t : text) : parsed (Z * Z) :=
    let* n, rest := read_number t in
    match after slash rest with
    | Some rest => let* d, rest := read_number rest in Read (Z.of_N n, Z.of_N d) rest
    | None => Read (Z.of_N n, 1%Z) rest
    end.

  Definition read_term (t : text) : parsed (Z * Z * monomial) :=
    if match skip_spaces t with c :: _ => is_digit c | [] => false end then
      let* q, rest := read_factor t in
      match after star rest with
      | Some rest => let* s, rest := read_powers rest rest in Read (q, s) rest
      | None => Read (q, unity) rest
      end
    else let* s, rest := read_powers t t in Read (1%Z, 1%Z, s) rest.

  (** [earlier] holds the terms so far, last first. *)
  Fixpoint read_later_terms (fuel t : text) (earlier : written) : parsed written :=
    match fuel, after plus_sign t, after minus_sign t with
    | _ :: fuel, Some rest, _ =>
        let* a, rest := read_term rest in read_later_terms fuel rest (a :: earlier)
    | _ :: fuel, _, Some rest =>
        let* a, rest := read_term rest in read_later_terms fuel rest (negated a :: earlier)
    | _, _, _ => read_end (rev_append earlier []) t
    end.

  Definition read_polynomial (t : text) : parsed written :=
    match after minus_sign t with
    | Some rest => let* a, rest := read_term rest in read_later_terms rest rest [negated a]
    | None => let* a, rest := read_term t in read_later_terms rest rest [a]
    end.

  Definition read_monomial (t : text) : parsed monomial :=
    match after digit_one t with
    | Some rest => read_end unity rest
    | None => let* s, rest := read_powers t t in read_end s rest
    end.
End Program.

(** * Tokens *)
Lemma split_while_spec test t front back :
  split_while test t = (front, back) -> t = front ++ back /\ forallb test front = true.
Proof.
  revert front. induction t as [|c t IH]; cbn; intros front; [now intros [= <- <-]|].
  destruct (test c) eqn:Hc; [|now intros [= <- <-]].
  destruct split_while as [others rest]. intros [= <- ->]. cbn. rewrite Hc.
  now destruct (IH others eq_refl) as [-> ->].
Qed.

Lemma skip_spaces_spec t : exists spaces, blank spaces /\ t = spaces ++ skip_spaces t.
Proof.
  unfold skip_spaces. destruct split_while as [spaces rest] eqn:E.
  apply split_while_spec in E as [-> H]. exists spaces. split; [|reflexivity].
  apply Forall_forall. intros c Hc. now apply N.eqb_eq, (proj1 (forallb_forall _ _) H).
Qed.

Lemma token_found t word rest :
  skip_spaces t = word ++ rest -> exists a, t = a ++ rest /\ token word a.
Proof.
  intros E. destruct (skip_spaces_spec t) as (spaces & Hblank & Ht). rewrite E, app_assoc in Ht.
  exists (spaces ++ word). split; [assumption|now exists spaces].
Qed.

Lemma after_sound symbol t rest :
  after symbol t = Some rest -> exists a, t = a ++ rest /\ token [symbol] a.
Proof.
  unfold after. destruct (skip_spaces t) as [|c back] eqn:E; [easy|].
  destruct (N.eqb_spec c symbol) as [->|]; [|easy]. intros [= ->]. now apply token_found.
Qed.

Lemma read_end_sound {A} (a b : A) t rest : read_end a t = Read b rest -> a = b /\ blank t.
Proof.
  unfold read_end. destruct (skip_spaces_spec t) as (spaces & Hblank & Ht).
  destruct (skip_spaces t); [|easy]. intros [= -> _]. now rewrite Ht, app_nil_r.
Qed.

Lemma same_text_sound a : forall b, same_text a b = true -> a = b.
Proof.
  induction a as [|c a IH]; intros [|d b]; try easy. now intros [->%N.eqb_eq ->%IH]%andb_prop.
Qed.

Lemma place_of_sound name names :
  forall i, place_of name names = Some i -> nth_error names i = Some name.
Proof.
  induction names as [|other names IH]; cbn; [easy|]. intros i. destruct same_text eqn:E.
  - intros [= <-]. now rewrite (same_text_sound _ _ E).
  - destruct place_of; [|easy]. intros [= <-]. now apply IH.
Qed.

(** * Phrases *)
Definition reads {A} (parser : text -> parsed A) (phrase : text -> A -> Prop) :=
  forall t x rest, parser t = Read x rest -> exists a, t = a ++ rest /\ phrase a x.

(** Steps past the first call in the goal, of a parser that [sound] is about. *)
Ltac step call sound :=
  let E := fresh in destruct call eqn:E; [apply sound in E as (? & -> & ?)|try discriminate].

(** The phrase is the pieces that were read, by the given rule of the grammar. *)
Ltac finish rule :=
  intros [= <- <-]; eexists; split; [|eapply rule; eassumption]; now rewrite <- ?app_assoc.

Lemma read_number_sound : reads read_number number.
Proof.
  intros t n rest. unfold read_number. destruct split_while as [digits back] eqn:E.
  apply split_while_spec in E as [(a & -> & Ha)%token_found Hdigits].
  destruct digits as [|c digits]; [easy|]. intros [= <- <-]. exists a. split; [reflexivity|].
  now exists (c :: digits).
Qed.

Lemma read_factor_sound : reads read_factor factor.
Proof.
  intros t q rest. unfold read_factor. step (read_number t) read_number_sound.
  step (after slash rest0) after_sound; [|finish whole].
  step (read_number t) read_number_sound. finish ratio.
Qed.

Section Proofs.
  Context {vars : variables} (names : list text).

  Lemma read_variable_sound : reads (read_variable names) (variable names).
  Proof.
    intros t i rest. unfold read_variable. destruct split_while as [name back] eqn:E.
    apply split_while_spec in E as [(a & -> & Ha)%token_found _].
    destruct place_of eqn:Hplace; [|easy]. intros [= <- <-]. exists a. split; [reflexivity|].
    exists name. auto using place_of_sound.
  Qed.

  Lemma read_power_sound : reads (read_power names) (power names).
  Proof.
    intros t s rest. unfold read_power. step (read_variable names t) read_variable_sound.
    step (after caret rest0) after_sound; [|finish plain_variable].
    step (read_number t) read_number_sound. finish raised_variable.
  Qed.

  Lemma read_powers_sound fuel : reads (read_powers names fuel) (powers names).
  Proof.
    induction fuel as [|c fuel IH]; intros t s rest; cbn;
      step (read_power names t) read_power_sound.
    - destruct after; finish one_power.
    - step (after star rest0) after_sound; [|finish one_power].
      step (read_powers names fuel t) IH. finish more_powers.
  Qed.

  Lemma read_term_sound : reads (read_term names) (term names).
  Proof.
    intros t a rest. unfold read_term. destruct (match skip_spaces t with [] => _ | _ => _ end).
    - step (read_factor t) read_factor_sound.
      step (after star rest0) after_sound; [|finish constant_term].
      step (read_powers names t t) read_powers_sound. finish full_term.
    - step (read_powers names t t) read_powers_sound. finish monic_term.
  Qed.

  Lemma read_later_terms_sound fuel : forall t earlier p rest,
    read_later_terms names fuel t earlier = Read p rest ->
    exists later, p = rev_append earlier later /\ later_terms names t later.
  Proof.
    induction fuel as [|c fuel IH]; intros t earlier p rest; cbn.
    - intros [<- Hblank]%read_end_sound. eauto using no_term.
    - step (after plus_sign t) after_sound; [|step (after minus_sign t) after_sound].
      1-2: step (read_term names t0) read_term_sound; intros (later & -> & Hlater)%IH; cbn.
      + eauto using added.
      + eauto using subtracted.
      + intros [<- Hblank]%read_end_sound. eauto using no_term.
  Qed.

  Theorem read_polynomial_sound t p rest :
    read_polynomial names t = Read p rest -> spells names t p.
  Proof.
    unfold read_polynomial. step (after minus_sign t) after_sound.
    - step (read_term names t0) read_term_sound.
      intros (later & -> & Hlater)%read_later_terms_sound. now apply with_sign.
    - step (read_term names t) read_term_sound.
      intros (later & -> & Hlater)%read_later_terms_sound. now apply unsigned.
  Qed.

  Theorem read_monomial_sound t s rest :
    read_monomial names t = Read s rest -> spells_monomial names t s.
  Proof.
    unfold read_monomial. step (after digit_one t) after_sound.
    - intros [<- Hblank]%read_end_sound. now constructor.
    - step (read_powers names t t) read_powers_sound.
      intros [<- Hblank]%read_end_sound. now constructor.
  Qed.
End Proofs.
