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
          | (?<=\S:)(?:all|any) | (?<=\d_)all )
        (?: [\ -] (?:edition|based) )?
        """;

    /// <summary>What may follow a version: a package's release, such as -6.el9 or +dfsg-2, or a stage.</summary>
    private const string Release = """
        [a-z0-9]* (?: [.+~_-] [a-z]{0,8} \d [a-z0-9]* | \. [a-z]+ \. \d+ | [+~] [a-z]+
          | [\ .-] (?:alpha|beta|rc) \d* \b )* (?: \ \(\d+\) )?
        """;

    private const string Version = $$"""
          (?: version | ver\.? | build | release | update | patch | service\ pack ) \ ? v? \d {{Release}}
        | (?: v | sp ) \d+ (?![a-z]) {{Release}}
        | (?<! ^ | \d\. ) (?: \d+: )? \d+ (?: \.\d | [a-z]?-\d+\.[a-z\d] | u\d ) {{Release}}
        | (?<= \S\ +\(? ) (?: (?:19|20)\d\d (?: -\d{4} | \ r\d )? | \d\d? ) (?= $ | [\s,)] | -x\d )
        """;

    /// <summary>Each column by itself. One that holds nothing but a version is kept, as it was asked for.</summary>
    public static string Without(string text) =>
        string.Join(Lexicon.ColumnBreak, text.Split(Lexicon.ColumnBreak).Select(WithoutInCell));

    private static string WithoutInCell(string cell)
    {
        const string Hole = "\0";
        string name = Debris().Replace(Marks().Replace(cell, Hole), " ").Trim();
        return name.Any(char.IsLetter) ? name.Replace("( ", "(").Replace(" )", ")") : cell;
    }

    [GeneratedRegex(
        $@"(?<![\p{{L}}\d]) (?: {Architecture} | {Version} ) (?![\p{{L}}\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Marks();

    /// <summary>Holes, with the punctuation that led to them and the brackets that they left empty.</summary>
    [GeneratedRegex(@"(?:(?<![\s,.:_/-])[\s,.:_/-]*(?:[(\[][\0\s,/-]*\0\s*[)\]]|\0))+[\s,_-]*")]
    private static partial Regex Debris();
}
