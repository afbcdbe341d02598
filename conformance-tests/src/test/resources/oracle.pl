# Answers the questions of dev.regop.conformance.perl.Perl: one line of tab-separated fields in, one line out.
# Text travels as hex code points joined by dots. There is no "use re 'eval'", so perl refuses code in a pattern.
use v5.36;
no warnings;
use Time::HiRes qw(setitimer ITIMER_VIRTUAL);
use Unicode::UCD qw(prop_invlist prop_values prop_aliases prop_value_aliases);
use charnames ();

$| = 1;
$SIG{__WARN__} = sub { };

sub text ($hex) {
    my $text = join '', map { chr hex } split /\./, $hex;
    utf8::upgrade($text);
    return $text;
}

sub hex_of ($text) { join '.', map { sprintf '%X', ord } split //, $text }

sub reason () { $@ =~ s/[^ -~]/?/gr }

# A new op each time, so that nothing that perl learned from one subject bears on the next.
sub compile ($pattern, $flags) { eval "qr/\$pattern/u$flags" }

# The members of an inversion list, as "41-5A 61-7A".
sub ranges (@edges) {
    @edges = grep { $_ <= 0x10FFFF } @edges;
    push @edges, 0x110000 if @edges % 2;
    return join ' ', map { sprintf '%X-%X', $edges[2 * $_], $edges[2 * $_ + 1] - 1 } 0 .. @edges / 2 - 1;
}

my %answer = (
    version => sub { sprintf '%vd', $^V },

    # How //g ended, every match as the offsets of its groups, and any error.
    matches => sub ($pattern, $flags, $subject, $tries, $most) {
        local ${^RE_TRIE_MAXBUF} = $tries ? 65536 : -1;
        my $regex = compile(text($pattern), $flags) // return "REFUSED\t\t" . reason;
        my $text = text($subject);
        my @found;
        # The signal has no handler: it ends the process, even in a loop that perl would never leave.
        setitimer(ITIMER_VIRTUAL, 0.3);
        my $lived = eval {
            while (@found < $most && $text =~ /$regex/g) {
                push @found, join ',', map { ($-[$_] // -1, $+[$_] // -1) } 0 .. $#+;
            }
            1;
        };
        setitimer(ITIMER_VIRTUAL, 0);
        return $lived ? "SEARCHED\t@found\t" : "DIED\t@found\t" . reason;
    },

    # The code points that a class matches.
    members => sub ($class) {
        state $all = pack 'W*', 0 .. 0x10FFFF;
        my $runs = compile('(?:' . text($class) . ')+', '') // die $@;
        my @edges;
        push @edges, ord $&, 1 + ord substr $&, -1 while $all =~ /$runs/g;
        return ranges(@edges);
    },

    # The same for a property, and much quicker.
    property => sub ($name) { ranges(prop_invlist(text($name))) },

    names => sub ($property) { join ' ', prop_aliases(text($property)) },

    named => sub ($name) { length(charnames::string_vianame(text($name)) // '') },

    values => sub ($hex) {
        my $property = text($hex);
        return join ' ', map { prop_value_aliases($property, $_) } prop_values($property);
    },

    # Each code point that folding changes, then its fold.
    folds => sub {
        return join ' ', map { hex_of($_ . fc) } grep { fc ne $_ } map { chr } 0 .. 0x1FFFF;
    },
);

while (my $line = <STDIN>) {
    chomp $line;
    my ($question, @fields) = split /\t/, $line, -1;
    say $answer{$question}->(@fields);
}
