:- encoding(utf8).
:- module(thai_conditions,
          [ category/2, opens_noun/1, opens_predicate/1, headed/1, childless/1, filled/2, role/2, paused/1,
            verb_ahead/1, predicate_ahead/1, means/2, class/2, awaits_predicate/1
          ]).
/** <module> What the Thai parse rules may ask of a node
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module('../categories').

category(Node, Categories) :- has(Node, category, Category), one_of(Category, Categories).
role(Node, Roles) :- has(Node, role, Role), one_of(Role, Roles).
means(Node, Meanings) :- has(Node, meaning, Meaning), one_of(Meaning, Meanings).

one_of(Value, Values) :- ( is_list(Values) -> memberchk(Value, Values) ; Value == Values ).

opens_noun(Node) :- has(Node, category, Category), nominal(Category), !.
opens_predicate(Node) :- has(Node, category, Category), verbal(Category), !.
headed(Node) :- has(Node, category).
childless(Node) :- has(Node, children, []).
filled(Node, Role) :- holds(Node, children, Child), role(Child, Role), !.
paused(Node) :- has(Node, pause, true).
verb_ahead(Node) :- has(Node, verb_ahead, true).
predicate_ahead(Node) :- has(Node, predicate_ahead, true).
class(Node, Classes) :- has(Node, senses, [Sense|_]), sense_is_any(Sense, Classes).

%!  awaits_predicate(+Stack) is semidet.
%   Some clause that is still open has yet to meet its predicate.
awaits_predicate(Stack) :- member(Node, Stack), has(Node, type, clause), \+ headed(Node), !.
