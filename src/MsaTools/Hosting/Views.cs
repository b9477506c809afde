using System.ComponentModel;
using System.Management.Automation.Host;
using MsaTools.Binding;
using MsaTools.Rendering;

namespace MsaTools.Commands;

/// <summary>What the views in MsaTools.Format.ps1xml call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    public static string[] Alignment(object alignment, PSHost? host, object? style) =>
        TerminalView
            .Summary(Revival.Alignment(alignment, new Work())!, LineWidth(host), UsesColour(host, style))
            .Split('\n');

    public static string[] Matrix(object matrix, PSHost? host) =>
        MatrixView.Summary(Revival.Matrix(matrix)!, LineWidth(host)).Split('\n');

    /// <summary>Text that cannot drive the terminal, cut to what a line could show.</summary>
    public static string Text(string? text) =>
        Names.Printable(
            text is null ? ""
            : text.Length > 500 ? text[..500] + "…"
            : text
        );

    internal static int LineWidth(PSHost? host)
    {
        try
        {
            return host?.UI?.RawUI?.BufferSize.Width is int width and >= 20 ? width - 1 : 79;
        }
        catch (Exception error) when (error is HostException or NotImplementedException)
        {
            return 79;
        }
    }

    /// <summary>Where output is redirected, PowerShell itself takes the colour out again.</summary>
    internal static bool UsesColour(PSHost? host, object? style) =>
        Properties.Text(style, "OutputRendering") switch
        {
            "Ansi" => true,
            "Host" => host?.UI?.SupportsVirtualTerminal == true
                && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            _ => false,
        };
}
