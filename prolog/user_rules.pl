:- encoding(utf8).
:- module(user_rules,
          [ load_rules/1,               % +File
            use_rule_files/1,           % +Files
            rule_fault/2,               % +Error, -Message
            message_text/2              % +Message, -Text
          ]).
/** <module> A user's own parse rules

A file of rules has no module header. It is loaded into a module named by its path, which sees the
notation and the Korean conditions, and its rules are tried ahead of the grammar's.
*/
:- use_module(korean/parser).
:- use_module(korean/rules/conditions, []).
:- use_module(wasp/notation, [guard_rule_set/3, rule_place/3]).

:- dynamic
    rule_file/1,                        % File: its module has been prepared
    sound/2,                            % File, Stamp: it loaded without a fault
    in_use/1.                           % Files
:- thread_local collecting/1, fault/1.

%!  load_rules(+File) is det.
%   Loads File and puts its rules to use. Faults are printed, and make/0 follows later edits.
load_rules(Name) :-
    absolute_file_name(Name, File, [access(read), extensions(['', pl])]),
    loaded(File),
    add_rule_set(File).

loaded(File) :-
    prepare(File),
    load_files(File:File, [encoding(utf8), silent(true), qcompile(never)]).

prepare(File) :- rule_file(File), !.
prepare(File) :-
    forall(member(Module, [wasp_notation, korean_conditions]),
           ( module_property(Module, exports(Exports)), forall(member(Export, Exports), File:import(Module:Export)) )),
    rule_sets(RuleSets),
    exclude(rule_file, RuleSets, Grammar),
    guard_rule_set(File, Grammar, korean_conditions),
    assertz(rule_file(File)).

% A file may hold no rule yet, and a module header would hide the notation from those that it has.
:- multifile user:term_expansion/2.
user:term_expansion(Term, Clauses) :-
    nonvar(Term),
    (   Term == end_of_file ; Term = (:- Header), subsumes_term(module(_, _), Header) ),
    prolog_load_context(source, File),
    rule_file(File),
    (   Term == end_of_file
    ->  Clauses = [(:- discontiguous((rule_text/7, fires/4))), end_of_file]
    ;   throw(error(user_rules(module_header), _))
    ).

%!  use_rule_files(+Files) is det.
%   The rules of these files, and of no others, are in use. A file is read again when it has changed.
%   @error user_rules(faults(Text)), which names each fault with its file and line.
use_rule_files(Files) :-
    maplist(current, Files),
    (   in_use(Files)
    ->  true
    ;   forall(rule_file(File), remove_rule_set(File)),
        maplist(add_rule_set, Files),
        retractall(in_use(_)),
        assertz(in_use(Files))
    ).

current(File) :-
    (   exists_file(File), access_file(File, read)
    ->  time_file(File, Time), size_file(File, Size)
    ;   format(string(Missing), 'cannot read the rules in ~w', [File]),
        throw(error(user_rules(faults(Missing)), _))
    ),
    (   sound(File, Time-Size)
    ->  true
    ;   retractall(sound(File, _)),
        setup_call_cleanup(assertz(collecting(File)),
                           catch(loaded(File), Error, print_message(error, Error)),
                           retractall(collecting(_))),
        findall(Fault, retract(fault(Fault)), Faults),
        (   Faults == []
        ->  assertz(sound(File, Time-Size))
        ;   atomic_list_concat(Faults, '\n', Text), throw(error(user_rules(faults(Text)), _))
        )
    ).

:- multifile user:message_hook/3.
user:message_hook(Message, Kind, _) :-
    collecting(File),
    memberchk(Kind, [error, warning]),
    (   Message = error(syntax_error(What), Place), nonvar(Place), arg(2, Place, Line), integer(Line)
    ->  message_text(error(syntax_error(What), _), Text)
    ;   ( source_location(_, Line) -> true ; Line = 1 ), message_text(Message, Text)
    ),
    format(string(Fault), '~w:~w: ~w', [File, Line, Text]),
    assertz(fault(Fault)).

%!  rule_fault(+Error, -Message:string) is semidet.
%   Error is the fault of a user's rules.
rule_fault(error(user_rules(faults(Message)), _), Message).
rule_fault(error(wasp(Fault), _), Message) :-
    arg(1, Fault, RuleSet:Name),
    rule_file(RuleSet),
    rule_place(RuleSet:Name, File, Line),
    message_text(error(wasp(Fault), _), Text),
    format(string(Message), '~w:~w: ~w', [File, Line, Text]).

%!  message_text(+Message, -Text:string) is det.
%   What print_message/2 would say, on one line.
message_text(Message, Text) :-
    phrase(prolog:translate_message(Message), Lines),
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)),
    normalize_space(string(Text), Printed).

:- multifile prolog:error_message//1.
prolog:error_message(user_rules(faults(Text))) --> [ '~w'-[Text] ].
prolog:error_message(user_rules(module_header)) --> [ 'A file of rules has no module header: remove it' ].
