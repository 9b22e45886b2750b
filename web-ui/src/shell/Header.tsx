import { Button } from "@mantine/core";
import { NavLink } from "react-router";
import { BrightnessForm } from "../brightness/BrightnessForm";
import { MessageForm } from "../message/MessageForm";
import { DialogButton } from "../ui/DialogButton";
import logo from "./logo.svg";
import classes from "./Shell.module.css";

export function Header() {
  return (
    <header className={classes.header}>
      <div className={classes.bar}>
        <div className={classes.brand}>
          <img src={logo} alt="" width={28} height={28} />
          Signfleet
        </div>
        <nav className={classes.nav}>
          <NavLink to="/screens">Screens</NavLink>
          <NavLink to="/campaigns">Campaigns</NavLink>
          <NavLink to="/jobs">Jobs</NavLink>
        </nav>
        <div className={classes.actions}>
          <DialogButton label="Publish a message" form={MessageForm} />
          <DialogButton label="Set brightness" form={BrightnessForm} variant="default" />
        </div>
        <form method="post" action="/logout" className={classes.signOut}>
          <Button type="submit" variant="transparent" c="dimmed" px={4}>
            Sign out
          </Button>
        </form>
      </div>
    </header>
  );
}
