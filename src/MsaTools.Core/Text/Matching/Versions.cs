using System.Text.RegularExpressions;

namespace MsaTools.Text.Matching;

/// <summary>Takes versions and architectures out of the names of programs and packages.</summary>
/// <remarks>
/// Digits that lead a name or belong to a word stay, as in 7-Zip and libssl3. So does a lone number of three digits or
/// more that is no year, as in Microsoft 365.
/// </remarks>
internal static partial class Versions
{
    private const string Architecture = """
        (?: x86[_-]64 | x64 | x86 | amd64 | arm64 | aarch64 | ia64 | i[3-6]86 | noarch | armhf | armel | armv[5-8]h?l?
          | ppc64(?:le|el)? | s390x | riscv64 | win(?:32|64) | (?:32|64)[\ -]?bits?
          | (?<=\S:)(?:all|any) | (?<=\d_)all | (?<=[_(])arm(?=\)) )
        (?: [\ -] (?:edition|based) )?
        """;

    /// <summary>What may follow a version: a package's release, such as -6.el9 or +dfsg-2, or a stage.</summary>
    private const string Release = """
        [a-z0-9]* (?: [.+~_-] [a-z]{0,8} \d [a-z0-9]* | \. [a-z]+ \. \d+ | [+~] [a-z]+
          | [\ .-] (?:alpha|beta|rc) \d* \b )* (?: \ \(\d+\) )?
        """;

    private const string Version = $$"""
          (?: version | ver\.? | build | release | service\ pack | (?:update|patch)(?!\ v?\d+\.\d) )
          \ ? v? \d {{Release}}
        | (?: v | sp ) \d+ (?![a-z]) {{Release}}
        | (?<! ^ | \d\. ) (?: \d+: )? \d+ (?: \.\d | [a-z]?-\d+\.[a-z\d] | u\d ) {{Release}}
        | (?<= \S\ +\(? ) (?: (?:19|20)\d\d (?: -\d{4} | \ r\d )? | \d\d? ) (?= $ | [\s,)] | -x\d )
        """;

    /// <summary>Each column by itself. One that holds nothing but a version is kept, as it was asked for.</summary>
    public static string Without(string text) =>
        string.Join(Lexicon.ColumnBreak, text.Split(Lexicon.ColumnBreak).Select(WithoutInCell));

    /// <summary>
    /// Names without a blank are written by machines, so ntp and ntpdate or acpi and acpid are no slips or short forms.
    /// </summary>
    public static bool AreOtherPackages(string name, string other)
    {
        static bool IsPackage(string text) => !text.AsSpan().Trim().ContainsAny(' ', Lexicon.ColumnBreak);
        static IEnumerable<char> Letters(string text) => text.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant);
        return IsPackage(name) && IsPackage(other) && !Letters(name).SequenceEqual(Letters(other));
    }

    private static string WithoutInCell(string cell)
    {
        const string Hole = "\0";
        string bare = Package().Match(cell.Trim()) is { Success: true } package ? package.Groups["name"].Value : cell;
        string name = Debris().Replace(Marks().Replace(bare, Hole), " ").Trim();
        return name.Any(char.IsLetter) ? name.Replace("( ", "(").Replace(" )", ")") : cell;
    }

    [GeneratedRegex(
        $@"(?<![\p{{L}}\d]) (?: {Architecture} | {Version} ) (?![\p{{L}}\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Marks();

    /// <summary>
    /// A version may hold almost anything, so where a packager's form says where it starts, all the rest goes. The
    /// forms are those of a Debian file, of RPM and pacman, and of a list of names and versions.
    /// </summary>
    [GeneratedRegex(
        $$"""
            ^(?: (?<name> [^\s_]+ ) _ \d [^\s_]* _ (?: {{Architecture}} | [a-z\d]+ (?=\.) ) (?: \.[ud]?deb )?
            | (?<name> \S+ ) - \d [^\s-]* - r? \d [^\s-]*
              (?: \.[a-z] [^\s-]* | - (?: {{Architecture}} | any ) (?: \.pkg [.a-z]+ )? )
            | (?<name> (?-i: [a-z] ) \S* ) (?: \s+ | = ) (?: \d \w* [.:+~-] \w [\w.:+~-]* | \d{8} \w* )
              (?: \s+ (?: {{Architecture}} | all ) )? )$
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Package();

    /// <summary>Holes, with the punctuation that led to them and the brackets that they left empty.</summary>
    [GeneratedRegex(@"(?:(?<![\s,.:_/-])[\s,.:_/-]*(?:[(\[][\0\s,/_-]*\0\s*[)\]]|\0))+[\s,_-]*")]
    private static partial Regex Debris();
}
