package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages that show all results, failures first. They need no script and no network. */
final class ContactSheet {
    static final String FIRST_PAGE = "index.html";
    static final int PER_PAGE = 500;

    /** It also marks a page as one that may be replaced. */
    private static final String START =
            "<!DOCTYPE html>\n<html lang=\"en\"><meta name=\"generator\" content=\"Lambent\">\n";

    /** Follows the start, with the digest of the rest: a page that someone has edited is theirs. */
    private static final Pattern SEAL = Pattern.compile("<!-- digest ([0-9a-f]+) -->\n");

    private static final String HEAD = """
            <meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <style>
            :root { color-scheme: light dark; font: 14px system-ui, sans-serif }
            body { margin: 24px }
            h1 { font-size: 20px }
            nav { margin: 16px 0; word-spacing: 8px }
            main { display: grid; gap: 16px; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)) }
            figure { margin: 0; overflow-wrap: anywhere }
            img, .text { display: block; box-sizing: border-box; width: 100%; aspect-ratio: 1; border-radius: 6px }
            img { object-fit: contain; background: #8882 }
            .text { padding: 12px; overflow: auto; background: #8882 }
            .failed { background: #e333 }
            figcaption { padding-top: 4px }
            details { color: #b70 }
            </style>
            """;

    private ContactSheet() {}

    /** Refuses a folder whose first page is someone else's. */
    static void checkPlace(OutputFolder folder) {
        isOurs(folder.root().resolve(FIRST_PAGE), true);
    }

    /** Returns whether a page of an earlier run is there. If it is needed, any other file there is an error. */
    private static boolean isOurs(Path page, boolean needed) {
        if (!Files.exists(page, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        boolean ours = Files.isRegularFile(page, LinkOption.NOFOLLOW_LINKS) && isUnedited(page);
        if (needed && !ours) {
            throw Origin.of(page)
                    .error("the contact sheet would overwrite this; move or delete it, or use another output folder");
        }
        return ours;
    }

    private static boolean isUnedited(Path page) {
        try (InputStream in = Files.newInputStream(page)) {
            if (!new String(in.readNBytes(START.length()), StandardCharsets.UTF_8).equals(START)) {
                return false;
            }
            String rest = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            Matcher seal = SEAL.matcher(rest);
            return !seal.find() || (seal.start() == 0 && seal.group(1).equals(Digests.of(rest.substring(seal.end()))));
        } catch (IOException failure) {
            throw Origin.of(page).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }

    static void write(Journal journal, OutputFolder folder) {
        List<String> names = new ArrayList<>();
        List<String> good = new ArrayList<>();
        journal.names().forEach(name -> (journal.find(name).orElseThrow().failed() ? names : good).add(name));
        String title = good.size() + " drawn, " + names.size() + " failed";
        names.addAll(good);
        int pages = Math.max(1, (names.size() + PER_PAGE - 1) / PER_PAGE);
        for (int page = 1; page <= pages; page++) {
            StringBuilder html = new StringBuilder(HEAD);
            html.append("<title>").append(title).append("</title>\n");
            html.append("<h1>").append(title).append("</h1>\n");
            html.append(navigation(page, pages)).append("<main>\n");
            for (String name : names.subList((page - 1) * PER_PAGE, Math.min(names.size(), page * PER_PAGE))) {
                html.append(figure(journal.find(name).orElseThrow()));
            }
            html.append("</main>\n").append(navigation(page, pages)).append("</html>\n");
            Path file = folder.root().resolve(pageName(page));
            isOurs(file, true);
            String text = START + "<!-- digest " + Digests.of(html.toString()) + " -->\n" + html;
            folder.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
        removePagesFrom(pages + 1, folder);
    }

    private static void removePagesFrom(int first, OutputFolder folder) {
        for (int page = first; isOurs(folder.root().resolve(pageName(page)), false); page++) {
            OutputFolder.delete(folder.root().resolve(pageName(page)));
        }
    }

    private static String pageName(int page) {
        return page == 1 ? FIRST_PAGE : "index-" + page + ".html";
    }

    private static String navigation(int page, int pages) {
        if (pages == 1) {
            return "";
        }
        return "<nav>" + (page > 1 ? link(pageName(1), "First") + " " + link(pageName(page - 1), "Previous") : "")
                + " " + page + "/" + pages + " "
                + (page < pages ? link(pageName(page + 1), "Next") + " " + link(pageName(pages), "Last") : "")
                + "</nav>\n";
    }

    private static String figure(Result result) {
        StringBuilder html = new StringBuilder("<figure>");
        List<String> files = result.outputs.stream().map(FileStamp::path).toList();
        Optional<String> picture = files.stream()
                .filter(file -> file.matches("(?s).*\\.(png|jpe?g|gif|bmp|webp)"))
                .findFirst();
        if (result.failed()) {
            html.append("<div class=\"text failed\">")
                    .append(escaped(result.error))
                    .append("</div>");
        } else if (picture.isPresent()) {
            html.append(link(picture.get(), "<img loading=\"lazy\" alt=\"\" src=\"" + url(picture.get()) + "\">"));
        } else if (!files.isEmpty()) {
            html.append("<div class=\"text\">")
                    .append(link(files.get(0), "Browsers do not show this format"))
                    .append("</div>");
        }
        html.append("<figcaption>").append(escaped(result.name));
        if (!result.failed() && files.size() > 1) {
            html.append(' ').append(link(files.get(files.size() - 1), "cameras"));
        }
        if (!result.provenance.warnings().isEmpty()) {
            html.append("<details><summary>Warnings</summary>");
            result.provenance.warnings().forEach(warning -> html.append("<p>").append(escaped(warning)));
            html.append("</details>");
        }
        return html.append("</figcaption></figure>\n").toString();
    }

    private static String link(String file, String html) {
        return "<a href=\"" + url(file) + "\">" + html + "</a>";
    }

    private static String url(String file) {
        return "./"
                + URLEncoder.encode(file, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cc}", " ");
    }
}
