using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MsaTools.Tests;

/// <summary>Public types keep one namespace, so these read the source rather than the assembly.</summary>
public class ArchitectureTests
{
    internal static readonly string Root = RootFrom();
    private static readonly string Engine = Path.Combine(Root, "src", "MsaTools.Core");
    private static readonly string Shell = Path.Combine(Root, "src", "MsaTools");
    private static readonly ILookup<bool, (string File, ISymbol Used)> UsesByEngine = FindUses()
        .ToLookup(use => IsIn(Engine, use.File));
    private static readonly (string File, ISymbol Used)[] Uses = [.. UsesByEngine[true]];

    /// <summary>The engine's internals that the cmdlets may name: namespaces, types or members.</summary>
    private static readonly string[][] ShellNeeds =
    [
        // Names and numbers in messages.
        ["Names", "Spelling", "Numbers", "Limits"],
        // Stopping, progress, warnings and a quick first call.
        ["Work", "ThrottledProgress", "MsaWarning", "Jit"],
        // Views for the terminal.
        ["Rendering"],
        // Files, which are opened and replaced by PowerShell's rules.
        ["LineReader", "OutputFile", "FileIdentity"],
        // What a pipeline fills item by item, for Msa or from it.
        ["LooseSequences", "Exporter", "TemplateMiner", "DriftJob", "TextRecord.Joined"],
        // What PowerShell's objects are read into, for drift.
        ["DriftPiece", "ConfigNode", "NodeKind", "MalformedException"],
        // The parts of a stored alignment.
        ["Claim", "CertificateDigest", "Numbering"],
    ];

    [Fact]
    public void Cmdlets_come_to_the_engine_through_Msa()
    {
        string[] needs = [.. ShellNeeds.SelectMany(group => group)];
        var past = UsesByEngine[false].Where(use => IsBehindMsa(use.Used)).ToList();
        var unlisted = past.Where(use => !NamesOf(use.Used).Intersect(needs).Any());
        Assert.True(!unlisted.Any(), Listed(unlisted));
        Assert.Empty(needs.Except(past.SelectMany(use => NamesOf(use.Used))));
    }

    [Fact]
    public void Each_folder_uses_only_those_in_its_row_of_the_manual_and_above()
    {
        var rows = File.ReadLines(Path.Combine(Root, "docs", "architecture.md"))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany((line, row) => Regex.Matches(line.Split('|')[1], @"\w+").Select(name => (name.Value, row)))
            .ToDictionary();
        int RowOf(string file) =>
            Path.GetRelativePath(Engine, file).Split(Path.DirectorySeparatorChar) is [var folder, _, ..]
                ? rows[folder]
                : int.MaxValue;
        var upwards = Uses.Where(use =>
            use.Used.Locations.Any(place => place.IsInSource && RowOf(place.SourceTree.FilePath) > RowOf(use.File))
        );
        Assert.True(Uses.Length > 10_000);
        Assert.True(!upwards.Any(), Listed(upwards));
    }

    [Fact]
    public void Internal_types_are_in_the_namespace_of_their_folder() =>
        Assert.All(Directory.GetFiles(Engine, "*.cs", SearchOption.AllDirectories), file =>
        {
            string text = File.ReadAllText(file);
            string folder = Path.GetRelativePath(Engine, Path.GetDirectoryName(file))
                .Replace(Path.DirectorySeparatorChar, '.');
            bool isPublic = Regex.IsMatch(text, "^public ", RegexOptions.Multiline);
            Assert.Contains(isPublic ? "namespace MsaTools;" : $"namespace MsaTools.{folder};", text);
        });

    [Fact]
    public void No_logarithm_or_exponential_comes_from_the_C_library() =>
        Assert.Equal(
            "",
            Listed(
                Uses.Where(use =>
                    use.Used
                        is {
                            Name: "Log" or "Log2" or "Log10" or "Exp",
                            ContainingType.Name: "Math" or "MathF" or "Double" or "Single"
                        }
                )
            )
        );

    private static bool IsIn(string folder, string file) =>
        file.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>Results may be made and read whole, but their internal methods are the engine's work.</summary>
    private static bool IsBehindMsa(ISymbol used)
    {
        string file = used.Locations.FirstOrDefault()?.SourceTree?.FilePath ?? "";
        var type = used as INamedTypeSymbol ?? used.ContainingType;
        return IsIn(Engine, file)
            && !IsIn(Path.Combine(Engine, "Msa"), file)
            && type is { IsTupleType: false }
            && (
                type.DeclaredAccessibility != Accessibility.Public
                || used
                    is IMethodSymbol
                    {
                        MethodKind: MethodKind.Ordinary,
                        DeclaredAccessibility: not Accessibility.Public
                    }
            );
    }

    private static string[] NamesOf(ISymbol used)
    {
        var type = used as INamedTypeSymbol ?? used.ContainingType;
        return
        [
            used.ContainingNamespace?.Name,
            type?.Name,
            used is INamedTypeSymbol ? used.Name : $"{type?.Name}.{used.Name}",
        ];
    }

    private static string Listed(IEnumerable<(string File, ISymbol Used)> uses) =>
        string.Join(
            '\n',
            uses.Select(use => $"{Path.GetRelativePath(Engine, use.File)} uses {NamesOf(use.Used)[^1]}").Distinct()
        );

    internal static string RootFrom([CallerFilePath] string file = "") =>
        Path.GetFullPath(Path.Combine(file, "..", "..", ".."));

    private static IEnumerable<(string File, ISymbol Used)> FindUses()
    {
        string[] implicitUsings =
        [
            "",
            ".Collections.Generic",
            ".IO",
            ".Linq",
            ".Threading",
            ".Threading.Tasks",
            ".Runtime.CompilerServices",
            ".Management.Automation",
        ];
        var usings = CSharpSyntaxTree.ParseText(
            string.Concat(implicitUsings.Select(name => $"global using System{name};"))
                + string.Concat(
                    Regex
                        .Matches(
                            File.ReadAllText(Path.Combine(Root, ".build", "Common.props")),
                            "Using Include=\"(.+?)\""
                        )
                        .Select(name => $"global using {name.Groups[1]};")
                )
        );
        SyntaxTree[] trees =
        [
            .. new[] { Engine, Shell }
                .SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
                .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file)),
        ];
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path).StartsWith("System", StringComparison.Ordinal)
                || Path.GetFileName(path) == "netstandard.dll"
            )
            .Append(Path.Combine(AppContext.BaseDirectory, "Shell", "System.Management.Automation.dll"))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "Engine",
            [usings, .. trees],
            libraries,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        return from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let used = model.GetSymbolInfo(name).Symbol
            where used is not (null or INamespaceSymbol)
            select (tree.FilePath, used);
    }
}
