:- encoding(utf8).
:- module(transfer_environment, [inner_env/4]).
/** <module> What a phrase needs to know of the clause around it

Env is a dict, handed down as phrases nest.

  | `negative`, `question`, `command`, `tense` | those of the nearest clause                             |
  | `habitual`, `required`, `honoured`         | it tells a habit; it is a duty; it shows honour         |
  | `self`, `person`                           | its subject's pronoun; that of the nearest living one   |
  | `thing_above`, `continuing`                | its subject is a thing; is that of the clause before    |
  | `spoken`, `informal`, `formal`, `terse`    | the sentence's register                                 |
  | `addressing`, `speaker`                    | the hearer is being told what to do; who is quoted      |
  | `reported`, `opinion`, `subordinate`       | what the clause lies in                                 |
  | `governor`, `elided`                       | the word that takes this phrase; a subject left unsaid  |
  | `antecedent`, `onlooker`                   | a relative clause's noun; whom its 자신 stands for       |
*/
:- use_module('../meaning/doers').
:- use_module('../meaning/features').
:- use_module('../meaning/frames').

%!  inner_env(+Clause, +Self, +Env0, -Env) is det.
%   Env is for the parts of Clause, whose subject's pronoun is Self.
inner_env(Clause, Self, Env0, Env) :-
    ( operator(Clause, will) -> Tense = future ; value(Clause, tense, present, Tense) ),
    value(Clause, mood, statement, Mood),
    truth(negative(Clause), Negative), truth(memberchk(Mood, [question, deliberation]), Question),
    truth(Mood == command, Command), truth(habitual(Clause, Tense, Mood), Habitual),
    truth(required(Clause, Tense, Mood), Required), truth(operator(Clause, honorific), Honoured),
    truth(thing_as_subject(Clause), Thing), truth(has(Env0, elided), Continuing),
    (   Thing == false, \+ ( Self == it, part(Clause, subject, Gap), has(Gap, type, gap) ) -> Person = Self
    ;   value(Env0, person, Self, Person)
    ),
    (   class_of(Clause, request), Tense == present, \+ part(Clause, subject, _) -> Advice = [addressing=true]
    ;   Advice = []
    ),
    unset(Env0, elided, Env1), unset(Env1, opinion, Env2), unset(Env2, label, Env3),
    unset(Env3, that_optional, Env4),
    set(Env4,
        [ negative=Negative, question=Question, command=Command, tense=Tense, habitual=Habitual,
          required=Required, honoured=Honoured, self=Self, person=Person, thing_above=Thing,
          continuing=Continuing | Advice ],
        Env).

truth(Goal, Truth) :- ( call(Goal) -> Truth = true ; Truth = false ).

negative(Clause) :- ( negated(Clause) ; has(Clause, implicitly_negative) ).

habitual(Clause, present, statement) :- has(Clause, operators, Operators), subtract(Operators, [not], []).

required(Clause, Tense, Mood) :-
    Tense \== past, ( Mood == command ; operator(Clause, Modal), memberchk(Modal, [must, should, need]) ).

thing_as_subject(Clause) :-
    part(Clause, subject, Subject), \+ has(Subject, kind, pronoun), sense(Subject, Sense), \+ can_act(Sense).
