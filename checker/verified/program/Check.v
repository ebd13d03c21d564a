(** Which rules apply to a certificate, and in what order. *)
From Gbcert Require Export NamedOrders PairRule SignatureRules.

Inductive rule :=
  | FormRule | IdentityRule | BasisRule | SignatureRule | SyzygyRule | RewriteRule | GeneratorsRule
  | CoverRule | MinimalRule | InputsRule | BuchbergerRule | ReducedRule | NonmemberRule.

(** A failure names the id at fault, where there is one. *)
Inductive outcome := Holds | Fails (culprit : option N).

Inductive verdict := Verified (rules : list rule) | Rejected (broken : rule) (culprit : option N).

(** A test waits for its argument, so that it runs only once the earlier ones have passed. *)
Definition task : Type := rule * (unit -> outcome).

Definition demand (passes : bool) := if passes then Holds else Fails None.

Definition for_each {A} (id : A -> N) (test : A -> bool) (items : list A) :=
  match find (fun a => negb (test a)) items with None => Holds | Some a => Fails (Some (id a)) end.

Definition only_if (applies : bool) (tasks : list task) := if applies then tasks else [].

Fixpoint run (tasks : list task) (passed : list rule) :=
  match tasks with
  | [] => Verified (rev passed)
  | (name, test) :: rest =>
      match test tt with
      | Holds => run rest (name :: passed)
      | Fails culprit => Rejected name culprit
      end
  end.

Section Tasks.
  Context {vars : variables} (skip_buchberger : bool) (c : certificate).
  Local Instance named_order : comparable monomial := order_by (weights c) (ties c).
  Let modulus := characteristic c.

  Definition written_lines := inputs c ++ map fst (steps c).
  Definition input_ids := map fst (numbered 0 (inputs c)).
  Definition derivations := numbered (N.of_nat (length (inputs c))) (map snd (steps c)).

  Definition is_well_formed :=
    variables_exceed_unity (weights c) (ties c) &&
    forallb (is_defined modulus) written_lines &&
    forallb (fun step => forallb (fun cofactor => is_defined modulus (snd cofactor)) (snd step))
      derivations.

  Definition nest_fraction (p : fraction) := (denominator p, nest (numerator p)).

  Definition identity_outcome (fractions : list fraction) :=
    let lines := table_of (nest_fraction (fraction_of modulus [])) (map nest_fraction fractions) in
    for_each fst (identity_holds modulus (lookup lines)) derivations.

  Definition witness_id '((w, _) : witness * module_term) :=
    match w with ZeroStep id | Koszul id _ => id end.

  Definition rewrite_tasks (line : N -> fraction) (basis : list sparse) (r : rewrite_part)
      : list task :=
    let heads := map (fun id => leading (at_id line id)) (generators r) in
    let term_order : comparable module_term :=
      module_order_by named_order (term_order_name r) heads in
    let bounds := bounds_of modulus (generators r) derivations in
    let listed := map (element_of line) (elements r) in
    let ids := map fst (elements r) in
    let signatures := map snd (syzygies r) in
    let is_generated id :=
      existsb (N.eqb id) (generators r) || reduces_to_zero modulus line (map (at_id line) ids) id in
    [(FormRule, fun _ => demand (suits (weights c) (ties c) (term_order_name r)));
     (SignatureRule, fun _ => for_each element_id (signature_holds line bounds) listed);
     (SignatureRule, fun _ => demand (signatures_differ listed));
     (SyzygyRule, fun _ => for_each witness_id (syzygy_holds line bounds) (syzygies r));
     (RewriteRule, fun _ => demand (units_hold listed signatures (generators r)));
     (RewriteRule,
      fun _ => for_each element_id (rewrite_holds (ranking r) listed signatures) listed);
     (GeneratorsRule, fun _ => for_each id is_generated input_ids);
     (CoverRule, fun _ => for_each id (is_covered line basis) ids)] ++
    only_if (minimal r) [(MinimalRule, fun _ => demand (minimal_holds listed))].

  Definition buchberger_tasks (line : N -> fraction) (ids : list N) : list task :=
    let basis := map (at_id line) ids in
    [(InputsRule, fun _ => for_each id (reduces_to_zero modulus line basis) input_ids);
     (BuchbergerRule, fun _ => demand (buchberger_holds modulus line ids))].

  Definition basis_tasks (line : N -> fraction) (b : basis_part) : list task :=
    let polynomials := map (at_id line) (basis b) in
    [(FormRule, fun _ => demand (forallb (is_defined modulus) (nonmembers b)));
     (BasisRule, fun _ => for_each id (is_nonzero line) (basis b))] ++
    match rewriting b with
    | Some r => rewrite_tasks line polynomials r ++
                only_if (negb skip_buchberger) (buchberger_tasks line (basis b))
    | None => buchberger_tasks line (basis b)
    end ++
    only_if (reduced b) [(ReducedRule, fun _ => demand (reduced_holds modulus line (basis b)))] ++
    match nonmembers b with
    | [] => []
    | listed => [(NonmemberRule, fun _ => demand (forallb (is_outside modulus polynomials) listed))]
    end.

  Definition line_table (fractions : list fraction) := table_of (fraction_of modulus []) fractions.

  Definition check : verdict :=
    let fractions := map (fraction_of modulus) written_lines in
    run ([(FormRule, fun _ => demand is_well_formed);
          (IdentityRule, fun _ => identity_outcome fractions)] ++
         match about_basis c with
         | Some b => basis_tasks (lookup (line_table fractions)) b
         | None => []
         end) [].
End Tasks.
